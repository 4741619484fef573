// Changes the summaries when sources come, change or go.
#pragma once

#include "core/pg/connection.h"
#include "linked/sources/points.h"

namespace roost::linked {

// Removes the points of `sources`, adds others, and brings the join counts up to date. It writes only the
// buckets that change. Runs in the caller's transaction, which must be the only writer's.
void replace_points(Connection& connection, const std::string& schema, std::vector<SourceId> sources,
                    std::vector<Point> added);

}  // namespace roost::linked
