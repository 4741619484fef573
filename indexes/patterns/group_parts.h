// Takes a group of a query apart, so that an index can stand in for some of it.
#pragma once

#include <set>
#include <vector>

#include "query/algebra/pattern.h"

namespace roost::sparql {

// Each solution of the group extends one of the join of `triples` and `others`.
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

}  // namespace roost::sparql
