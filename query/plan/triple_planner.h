// Plans triple patterns.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "query/plan/plan.h"
#include "query/plan/store_layout.h"

namespace roost::sparql::plan {

// With neither names nor a variable, the store's default graph.
struct ActiveGraph {
  std::optional<std::vector<std::string>> names;  // their merge
  std::optional<Variable> variable;

  bool is_default() const { return !names && !variable; }
};

// The join of the patterns. Those that one row answers become one scan.
Plan plan_triples(const StoreLayout& layout, const ActiveGraph& graph,
                  const std::vector<TriplePattern>& triples);

// One pattern whose predicate is a variable that may be anything but `excluded`.
Plan plan_other_predicates(const StoreLayout& layout, const ActiveGraph& graph, const TriplePattern& triple,
                           const std::vector<std::string>& excluded);

// Makes `left OPTIONAL { triple }` a nullable column of a scan in `left`, if that is all it takes.
// The triple is in the default graph, and its object is a variable that `left` does not mention.
bool fold_optional(const StoreLayout& layout, Plan& left, const TriplePattern& triple);

}  // namespace roost::sparql::plan
