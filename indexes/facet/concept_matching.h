// Finds the part of a query that the table of a facet index answers.
#pragma once

#include <optional>

#include "indexes/facet/concept_table.h"

namespace roost::sparql {

struct ConceptMatch {
  PatternPtr pattern;       // binds the root to the same resources or, if pruned, to those and maybe more
  std::size_t covered = 0;  // links of the query that the table answers
  bool pruned = false;
};

// Puts the table in the place of the part of the group that its tree covers. The rest is joined with it or,
// with `prune`, left out. Absent unless the root is sure to be of the tree's class.
std::optional<ConceptMatch> match_concept(const PatternPtr& group, const Variable& root,
                                          const ConceptTable& table, const plan::StoreLayout& layout,
                                          bool prune);

}  // namespace roost::sparql
