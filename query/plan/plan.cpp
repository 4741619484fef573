#include "query/plan/plan.h"

#include <algorithm>

namespace roost::sparql::plan {
namespace {

template <typename Node>
Plan flattened(std::vector<Plan> inputs) {
  Plan result{Node{}};
  for (Plan& input : inputs) {
    if (std::holds_alternative<Node>(input.node)) {
      for (Plan& inner : input.inputs) result.inputs.push_back(std::move(inner));
    } else {
      result.inputs.push_back(std::move(input));
    }
  }
  if (result.inputs.size() == 1) return std::move(result.inputs.front());
  return result;
}

}  // namespace

Plan join_of(std::vector<Plan> inputs) {
  if (std::ranges::any_of(inputs, &Plan::is_nothing)) return {};
  return flattened<Join>(std::move(inputs));
}

Plan union_of(std::vector<Plan> inputs) {
  std::erase_if(inputs, [](const Plan& input) { return input.is_nothing(); });
  if (inputs.empty()) return {};
  return flattened<Union>(std::move(inputs));
}

}  // namespace roost::sparql::plan
