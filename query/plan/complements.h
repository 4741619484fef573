// Counts what is left of some rows as all of them, which the kept counts tell, less the few that go.
#pragma once

#include "query/plan/path_planner.h"
#include "query/plan/solution_use.h"

namespace roost::sparql::plan {

// Makes such a union of a MINUS, an OPTIONAL or a != whose solutions are only counted, and adds its weight.
// Returns whether it did, and then the plan's variables are to be summarized anew.
bool count_by_complement(Plan& plan, const Mapping& mapping, FreshVariables& fresh,
                         std::vector<Variable>& weights);

}  // namespace roost::sparql::plan
