// Which variables each part of a plan binds and reads.
#pragma once

#include "query/plan/plan.h"

namespace roost::sparql::plan {

// Fills in `mentioned`, `certain` and `nodes` throughout the plan.
void summarize_variables(Plan& plan);

// The variables that the node itself, apart from its inputs, binds or reads.
VariableSet own_variables(const Plan& plan);

// Those, the ones that are `needed` from the node, and the ones by which it compares its inputs.
VariableSet needed_from_inputs(const Plan& plan, VariableSet needed);

inline void add_all(VariableSet& set, const VariableSet& more) { set.insert(more.begin(), more.end()); }

inline bool is_among(const VarOrTerm& part, const VariableSet& set) {
  const auto* variable = std::get_if<Variable>(&part);
  return variable != nullptr && set.contains(*variable);
}

}  // namespace roost::sparql::plan
