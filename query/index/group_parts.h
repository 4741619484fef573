#pragma once

#include <set>
#include <vector>

#include "mapper/mapping.h"
#include "query/algebra/pattern.h"
#include "query/plan/store_layout.h"

namespace roost::sparql {

// A group of a query, taken apart so that an index can stand in for some of it. Each of its solutions
// extends one of the join of `triples` and `others`.
struct GroupParts {
  explicit GroupParts(const PatternPtr& pattern);

  std::vector<TriplePattern> triples;
  std::vector<PatternPtr> others;
  // Filter, Minus, LeftJoin and Extend, the innermost first, each with its original input. A filter has no
  // &&.
  std::vector<Pattern> steps;

  bool empty() const { return triples.empty() && others.empty() && steps.empty(); }
  std::set<Variable> variables() const;  // all that they mention

  // Puts them together again, with `first`, unless null, as a further operand of the join.
  PatternPtr joined_with(PatternPtr first) const;
};

// Whether the triple makes each value of `resource` a member of the class.
bool implies_class(const plan::StoreLayout& layout, const TriplePattern& triple, const VarOrTerm& resource,
                   const std::string& class_iri);

TriplePattern type_triple(const VarOrTerm& resource, const std::string& class_iri);

}  // namespace roost::sparql
