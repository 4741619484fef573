// How the bitmaps of a bitset index are stored, filled and refreshed.
#pragma once

#include "indexes/definition/index_layout.h"
#include "query/sqlgen/relations.h"

namespace roost::sparql {

IndexLayout bitset_layout(const RelationWriter& writer, const MappedIndex& index);

}  // namespace roost::sparql
