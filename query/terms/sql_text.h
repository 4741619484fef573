#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

// Generated SQL follows two conventions. A value can stand next to any operator without parentheses,
// and a condition next to AND. Line breaks carry no indentation until `indented` adds it.
namespace roost::sparql {

std::string joined(const std::vector<std::string>& items, std::string_view separator);

// These fold "true" and "false" away.
std::string all_of_sql(const std::vector<std::string>& conditions);
std::string any_of_sql(const std::vector<std::string>& conditions);
std::string not_sql(const std::string& condition);

// `value` where the condition holds, and NULL elsewhere.
std::string only_if_sql(const std::string& condition, const std::string& value);

// A statement in parentheses, on lines of its own.
std::string nested_sql(const std::string& statement);

// Whether the value is `alias.column`.
bool is_column_sql(std::string_view value);

std::string indented(std::string_view statement);

// Hands out distinct identifiers that need no quotes and resemble what they are asked for.
class SqlNames {
 public:
  std::string fresh(std::string_view hint);

 private:
  std::set<std::string> taken_ = {"map", "matches"};
  std::map<std::string, int> uses_;
};

}  // namespace roost::sparql
