// Takes back the conclusions from facts that are no longer asserted.
#pragma once

#include <vector>

#include "loader/inference/rule_runner.h"

namespace roost {

// This is Gupta, Mumick and Subrahmanian's "delete and rederive", but a loss spreads only from a fact for
// which no other proof has turned up. Returns the resources of which any membership was in doubt.
std::vector<ResourceId> retract(RuleRunner& runner, Facts removed);

}  // namespace roost
