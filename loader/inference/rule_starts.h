// Hands each rule the facts of a change that it must start from.
#pragma once

#include <functional>
#include <map>
#include <span>

#include "loader/inference/rule_runner.h"

namespace roost {

// By subject, classes that it was in before the change and still is in.
using HeldClasses = std::map<ResourceId, std::vector<ResourceId>>;

enum class StartRole : std::uint8_t {
  new_premise,
  lost_premise,
  conclusion  // the rules that may conclude the facts, or a wider class
};

// Calls `take` for each atom that matches some of the facts, but not in the rules that close a relation. It
// leaves out a membership that changes nothing for the atom, and facts that say the same of other names for
// one individual. owl:sameAs must be closed.
void for_each_start(RuleRunner& runner, std::span<const Fact> facts, StartRole role, const HeldClasses& held,
                    const std::function<void(RuleAtom, const Facts&)>& take);

}  // namespace roost
