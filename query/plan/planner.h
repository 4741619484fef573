// Turns the algebra into a plan.
#pragma once

#include "query/algebra/query.h"
#include "query/plan/plan.h"
#include "query/plan/store_layout.h"

namespace roost::sparql::plan {

// The result points into `query`. Throws Error for SERVICE.
QueryPlan plan_query(const Query& query, const StoreLayout& layout);

}  // namespace roost::sparql::plan
