// Lists the classes of rows only after a join on them has been merged by type set.
#pragma once

#include "query/plan/path_planner.h"
#include "query/plan/solution_use.h"

namespace roost::sparql::plan {

// For a join in which `?row a ?class` would repeat each solution for each class. It adds the weight, if there
// is one. Returns whether it changed the plan, whose variables are then to be summarized anew.
bool list_classes_late(Plan& join, const SolutionUse& use, const StoreLayout& layout, FreshVariables& fresh,
                       std::vector<Variable>& weights);

}  // namespace roost::sparql::plan
