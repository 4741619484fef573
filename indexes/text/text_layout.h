// How the segments of a text index are stored, filled and refreshed.
#pragma once

#include "indexes/definition/index_layout.h"
#include "query/sqlgen/relations.h"

namespace roost::sparql {

IndexLayout text_layout(const RelationWriter& writer, const MappedIndex& index);

}  // namespace roost::sparql
