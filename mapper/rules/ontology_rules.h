// Compiles an ontology into rules of inference.
#pragma once

#include <functional>
#include <vector>

#include "mapper/ontology/terminology.h"
#include "mapper/planning/seed.h"
#include "mapper/rules/rule.h"

namespace roost {

// What compiling needs to know of a store's data.
struct RuleContext {
  ResolveIris resolve;  // gives ids to those that have none
  std::function<std::uint64_t(PropertyIndex)> count_links;
};

// The rules for what the class hierarchy does not tell already. Also notes in the mapping which properties
// are read as others, and which the rules depend on.
std::vector<Rule> compile_rules(const Terminology& terminology, Mapping& mapping, const RuleContext& context);

}  // namespace roost
