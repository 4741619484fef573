// Puts bitmaps in the place of the patterns that a bitset index answers.
#pragma once

#include "indexes/bitset/star.h"
#include "query/compile/pass.h"

namespace roost::sparql {

// An optional pass.
Pass bitset_pass();

// With bitmaps in place of what they answer sooner than the tables.
PatternPtr with_bitsets(const PatternPtr& pattern, const RelationWriter& writer, const DistinctBy& distinct);

// Indexes hold the default graph as it is with the class hierarchy and inference.
bool may_use_indexes(const Compilation& compilation);
// The same, unless the pass is switched off.
bool may_use_bitsets(const Compilation& compilation);

}  // namespace roost::sparql
