// Finds the resources whose facets are to be counted, through indexes where it can.
#pragma once

#include <optional>
#include <vector>

#include "indexes/bitset/bitsets.h"
#include "indexes/facet/concept_table.h"
#include "query/compile/pipeline.h"

namespace roost::sparql {

// The resources in a query's first variable, and the indexes that are sure to hold them all.
struct Matching {
  Sql ids;  // a SELECT of `id`, each once
  Sql set;  // the same as a bitmap, if bitsets give it whole
  bool pruned = false;
  std::optional<Bitsets> bitsets;
  std::vector<ConceptTable> tables;
  std::vector<std::string> notes;  // how they are found
};

// Throws Error unless the query is a SELECT with a variable.
Matching find_matching(const Query& query, const RelationWriter& writer, const CompileContext& context,
                       bool may_prune);

}  // namespace roost::sparql
