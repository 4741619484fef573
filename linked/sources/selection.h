// Chooses the sources that a whole query needs.
#pragma once

#include "linked/sources/point_join.h"

namespace roost::linked {

// What is selected gives the query the same answer as all sources and held triples would. Sources belong to
// the default graph, so patterns in named graphs select nothing.
Selection select_for(const sparql::Query& query, PointJoin join);

}  // namespace roost::linked
