// The scripts of sql/, as SQL for the store in one schema.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/sql/sql.h"

namespace roost {

// The scripts whose path starts with `prefix`, joined.
Sql store_scripts(const std::string& schema, std::string_view prefix);

// sql/statements/NAME.sql, without its opening comment and its last semicolon.
Sql fixed_statement(const std::string& schema, std::string_view name);

// The functions that do not depend on the mapping. They replace earlier versions.
Sql store_functions(const std::string& schema);

// What a printed schema needs besides the mapping's tables: `map`, `overflow` and the functions on them.
Sql printed_preamble(const std::string& schema);

// A file of sql/upgrades/. Steps are numbered from 1, without gaps.
struct UpgradeStep {
  int number = 0;
  Sql sql;
};
int last_upgrade_step();
std::vector<UpgradeStep> upgrade_steps_after(const std::string& schema, int last_done);

}  // namespace roost
