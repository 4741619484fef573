#pragma once

#include <vector>

#include "core/pg/connection.h"
#include "mapper/rules/rule.h"

// The rules that made a store's inferred facts are kept with them, so that a change need not compile them.
namespace roost {

void save_rules(Connection& connection, const Mapping& mapping, const std::vector<Rule>& rules);
std::vector<Rule> read_rules(Connection& connection, const Mapping& mapping);

}  // namespace roost
