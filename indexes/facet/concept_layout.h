// How the table of a facet index is stored, filled and refreshed.
#pragma once

#include "indexes/definition/index_layout.h"
#include "query/sqlgen/relations.h"

namespace roost::sparql {

IndexLayout concept_layout(const RelationWriter& writer, const MappedIndex& index);

}  // namespace roost::sparql
