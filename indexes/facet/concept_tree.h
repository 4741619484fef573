// Reads the concept of a facet index: a class, and the tree of links around it that the index holds.
#pragma once

#include <string>
#include <vector>

#include "query/algebra/query.h"

namespace roost::sparql {

struct ConceptNode {
  Variable variable;
  std::size_t parent = 0;
  std::string predicate;  // from the parent, or with `incoming`, to it; the root has none
  bool incoming = false;
  bool existential = false;
  std::vector<std::string> classes;

  TriplePattern link(const VarOrTerm& from_parent, const VarOrTerm& own) const;
};

// The configuration of a facet index: the root first, and parents before children.
using ConceptTree = std::vector<ConceptNode>;

// The nearest ancestor that is not existential.
std::size_t anchor_of(const ConceptTree& tree, std::size_t at);

// Stands for the node in a pattern that follows the tree.
Variable node_variable(std::size_t at);

// Throws Error, which starts with `name`, unless the query is a tree of triples around its first variable.
ConceptTree read_concept_tree(const Query& query, const std::string& name);

}  // namespace roost::sparql
