// The rules of inference for owl:sameAs.
#pragma once

#include <vector>

#include "mapper/rules/rule.h"

namespace roost {

// The rules of owl:sameAs: it is symmetric and transitive, and each name gets the facts of the others.
std::vector<Rule> identity_rules(const Mapping& mapping);

}  // namespace roost
