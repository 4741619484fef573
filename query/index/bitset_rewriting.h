#pragma once

#include "query/engine.h"
#include "query/index/star.h"

namespace roost::sparql {

// With bitmaps in place of what they answer sooner than the tables.
PatternPtr with_bitsets(const PatternPtr& pattern, const RelationWriter& writer, const DistinctBy& distinct);

// Indexes hold the default graph as it is with the class hierarchy and inference.
bool may_use_indexes(const Query& query, const Mapping& mapping, const QueryOptions& options);

}  // namespace roost::sparql
