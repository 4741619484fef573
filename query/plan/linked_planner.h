// Plans patterns that triples from outside the store may match.
#pragma once

#include <functional>

#include "query/plan/triple_planner.h"

namespace roost::sparql::plan {

// The join of the patterns over the store and the layout's linked triples. `plan_local` plans some of them
// over the store alone. A variable predicate matches none of `excluded`.
Plan with_linked_triples(const StoreLayout& layout, const ActiveGraph& graph,
                         const std::vector<TriplePattern>& triples, const std::vector<std::string>& excluded,
                         const std::function<Plan(const std::vector<TriplePattern>&)>& plan_local);

}  // namespace roost::sparql::plan
