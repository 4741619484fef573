// The rules that made a store's inferred facts, kept with them so that a change need not compile them.
#pragma once

#include <vector>

#include "core/pg/connection.h"
#include "mapper/rules/rule.h"

namespace roost {

void save_rules(Connection& connection, const Mapping& mapping, const std::vector<Rule>& rules);
std::vector<Rule> read_rules(Connection& connection, const Mapping& mapping);

}  // namespace roost
