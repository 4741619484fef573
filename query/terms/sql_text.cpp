#include "query/terms/sql_text.h"

#include <algorithm>

#include "core/pg/quoting.h"

namespace roost::sparql {
namespace {

constexpr std::size_t max_name_hint = 40;      // leaves room for a number within PostgreSQL's 63 bytes
constexpr std::size_t max_indent_levels = 20;  // keeps the text linear in the depth of the query

bool is_name_character(char c) { return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_'; }

std::vector<std::string> without(std::vector<std::string> conditions, const char* neutral) {
  std::erase(conditions, neutral);
  return conditions;
}

}  // namespace

std::string joined(const std::vector<std::string>& items, std::string_view separator) {
  std::string text;
  for (const std::string& item : items) {
    if (&item != items.data()) text += separator;
    text += item;
  }
  return text;
}

std::string all_of_sql(const std::vector<std::string>& conditions) {
  if (std::ranges::count(conditions, "false") > 0) return "false";
  const std::vector<std::string> rest = without(conditions, "true");
  return rest.empty() ? "true" : joined(rest, " AND ");
}

std::string any_of_sql(const std::vector<std::string>& conditions) {
  if (std::ranges::count(conditions, "true") > 0) return "true";
  const std::vector<std::string> rest = without(conditions, "false");
  if (rest.empty()) return "false";
  return rest.size() == 1 ? rest.front() : '(' + joined(rest, " OR ") + ')';
}

std::string not_sql(const std::string& condition) {
  if (condition == "true") return "false";
  return condition == "false" ? "true" : "NOT (" + condition + ')';
}

std::string only_if_sql(const std::string& condition, const std::string& value) {
  return condition == "true" ? value : "CASE WHEN " + condition + " THEN " + value + " END";
}

std::string nested_sql(const std::string& statement) { return "(\n" + statement + "\n)"; }

bool is_column_sql(std::string_view value) {
  const bool named = !value.empty() && (value.front() < '0' || value.front() > '9');
  return named && std::ranges::count(value, '.') == 1 &&
         std::ranges::all_of(value, [](char c) { return c == '.' || is_name_character(c); });
}

std::string indented(std::string_view statement) {
  std::string text;
  std::size_t level = 0;
  char quote = 0;
  for (std::size_t at = 0; at < statement.size(); ++at) {
    const char c = statement[at];
    text += c;
    if (quote == 0 && (c == '\'' || c == '"')) {
      quote = c;
    } else if (c == quote) {
      quote = 0;
    } else if (quote == 0 && c == '\n') {
      if (at > 0 && statement[at - 1] == '(') ++level;
      if (statement.substr(at + 1).starts_with(')')) --level;
      text.append(2 * std::min(level, max_indent_levels), ' ');
    }
  }
  return text;
}

std::string SqlNames::fresh(std::string_view hint) {
  std::string stem;
  for (const char c : hint) {
    const char lower = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    if (is_name_character(lower) && stem.size() < max_name_hint) stem += lower;
  }
  if (stem.empty() || stem.front() <= '9') stem.insert(0, "v");
  std::string name = stem;
  while (is_reserved_word(name) || !taken_.insert(name).second)
    name = stem + '_' + std::to_string(++uses_[stem] + 1);
  return name;
}

}  // namespace roost::sparql
