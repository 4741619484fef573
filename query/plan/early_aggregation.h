// Counts, or drops, equal solutions as early as it can: before a join, or without reading them at all.
#pragma once

#include "query/plan/path_planner.h"

namespace roost::sparql::plan {

// It comes before `arrange`.
void aggregate_early(QueryPlan& query, const StoreLayout& layout, FreshVariables& fresh);

}  // namespace roost::sparql::plan
