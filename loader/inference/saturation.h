// Draws all conclusions from a store that has none.
#pragma once

#include <functional>

#include "loader/inference/rule_runner.h"

namespace roost {

// Runs each rule once over the whole store, after the rules that it depends on. Only what a rule finds too
// late for another leaves the server, and is propagated. It calls `index_facts` once, when roost_inferred
// needs its indexes.
void saturate(RuleRunner& runner, const std::function<void()>& index_facts);

}  // namespace roost
