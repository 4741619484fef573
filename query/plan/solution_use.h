// What the operators above a node do with its solutions.
#pragma once

#include "query/plan/plan.h"

namespace roost::sparql::plan {

struct SolutionUse {
  enum class Duplicates : std::uint8_t {
    matter,
    are_weighed,  // equal solutions may come as one, with their number in a variable
    are_ignored,
  };

  VariableSet needed;
  Duplicates duplicates = Duplicates::matter;
  bool is_joined = false;
  bool in_bulk = false;          // no constant narrows the pattern, so all of each scan is read anyway
  bool wants_distinct = false;   // the next thing is to drop the duplicates
  bool is_only_counted = false;  // all solutions together, so that weights may be negative

  bool needs(const VarOrTerm& part) const {
    const auto* variable = std::get_if<Variable>(&part);
    return variable == nullptr || needed.contains(*variable);
  }
};

// For each input of the node.
std::vector<SolutionUse> uses_of_inputs(const Plan& plan, const SolutionUse& use);

}  // namespace roost::sparql::plan
