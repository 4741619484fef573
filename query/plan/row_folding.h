// Drops the joins that a row's own columns and classes make needless.
#pragma once

#include "query/plan/solution_use.h"
#include "query/plan/store_layout.h"

namespace roost::sparql::plan {

// Makes an operand, an OPTIONAL, a MINUS or an EXISTS at the top of the plan a factor of a scan of the same
// subject, or drops it if it cannot matter. Returns whether it did, and then the plan's variables are to be
// summarized anew.
bool fold_into_row(Plan& plan, const SolutionUse& use, const QueryPlan& query, const StoreLayout& layout);

}  // namespace roost::sparql::plan
