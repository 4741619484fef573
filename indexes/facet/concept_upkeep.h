// Brings the table of a facet index up to date, by writing only the rows that differ.
#pragma once

#include "indexes/definition/index_layout.h"
#include "indexes/facet/concept_table.h"

namespace roost::sparql {

// Fills in `keys`, `watch`, `uses` and `apply`.
void add_upkeep(IndexLayout& layout, const RelationWriter& writer, const ConceptTable& table);

}  // namespace roost::sparql
