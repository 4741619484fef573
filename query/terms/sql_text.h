// Puts conditions, sub-selects and aliases of generated SQL together.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/sql/format.h"

// Generated SQL follows two conventions. A value can stand next to any operator without parentheses,
// and a condition next to AND. Line breaks carry no indentation until `indented` adds it.
namespace roost::sparql {

// These fold "true" and "false" away.
Sql all_of_sql(const std::vector<Sql>& conditions);
Sql any_of_sql(const std::vector<Sql>& conditions);
Sql not_sql(const Sql& condition);

// `value` where the condition holds, and NULL elsewhere.
Sql only_if_sql(const Sql& condition, const Sql& value);

// A statement in parentheses, on lines of its own.
Sql nested_sql(const Sql& statement);

// Whether the value is `alias.column`.
bool is_column_sql(const Sql& value);

// An item of a select list. It has no AS if the value is a column of that name.
Sql named_sql(const Sql& value, const Sql& name);

Sql indented(const Sql& statement);

// Hands out distinct identifiers that need no quotes and resemble what they are asked for. A hint may be
// any text, such as a user's variable.
class SqlNames {
 public:
  Sql fresh(std::string_view hint);

 private:
  std::set<std::string> taken_ = {"map", "matches"};
  std::map<std::string, int> uses_;
};

}  // namespace roost::sparql
