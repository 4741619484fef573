// The last step of planning.
#pragma once

#include "query/plan/plan.h"
#include "query/plan/store_layout.h"

namespace roost::sparql::plan {

// Settles what depends on a node's surroundings: the order of joins, the direction of paths, the
// variables that are needed above, and the table families that a scan reads.
void arrange(QueryPlan& query, const StoreLayout& layout);

// Whether the plan reads whole columns and tables. PostgreSQL estimates the size of such a result well,
// and that of others often far too high.
bool reads_in_bulk(const Plan& plan);

}  // namespace roost::sparql::plan
