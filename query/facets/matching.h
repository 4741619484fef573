#pragma once

#include <optional>
#include <vector>

#include "query/engine.h"
#include "query/index/bitsets.h"
#include "query/index/concept_table.h"

namespace roost::sparql {

// The resources in a query's first variable, and the indexes that are sure to hold them all.
struct Matching {
  std::string ids;  // a SELECT of `id`, each once
  std::string set;  // the same as a bitmap, if bitsets give it whole
  bool pruned = false;
  std::optional<Bitsets> bitsets;
  std::vector<ConceptTable> tables;
  std::vector<std::string> notes;  // how they are found
};

// Throws Error unless the query is a SELECT with a variable.
Matching find_matching(const Query& query, const RelationWriter& writer, const QueryOptions& options,
                       bool may_prune);

}  // namespace roost::sparql
