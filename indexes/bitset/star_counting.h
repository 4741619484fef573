// Answers COUNT over a star from the sizes of bitmaps.
#pragma once

#include "indexes/bitset/star.h"

namespace roost::sparql {

// The group's counts from the cardinalities of bitmaps, with no resource listed. Null if they cannot give
// them.
PatternPtr counted_by_bitsets(Group group, const RelationWriter& writer, const Variable& spare);

}  // namespace roost::sparql
