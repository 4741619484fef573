// Draws the conclusions from new facts.
#pragma once

#include "loader/inference/rule_starts.h"

namespace roost {

// Facts that hold, and whose conclusions may be missing.
struct News {
  Facts facts;
  Facts closed_links;  // of transitive relations that are closed with them
  HeldClasses held;
  bool are_asserted = false;
};

// Brings roost_inferred to the fixpoint of the rules, semi-naively: each round joins only what the last
// found.
void propagate(RuleRunner& runner, News news);

// The same for facts that have just been asserted, and so are no longer inferred ones.
void propagate_asserted(RuleRunner& runner, Facts facts, HeldClasses held);

}  // namespace roost
