#include "query/terms/sql_text.h"

#include <algorithm>

namespace roost::sparql {
namespace {

constexpr std::size_t max_name_hint = 40;      // leaves room for a number within PostgreSQL's 63 bytes
constexpr std::size_t max_indent_levels = 20;  // keeps the text linear in the depth of the query

bool is_name_character(char c) { return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_'; }

std::vector<Sql> without(std::vector<Sql> conditions, const Sql& neutral) {
  std::erase(conditions, neutral);
  return conditions;
}

}  // namespace

Sql all_of_sql(const std::vector<Sql>& conditions) {
  if (std::ranges::count(conditions, Sql("false")) > 0) return "false";
  const std::vector<Sql> rest = without(conditions, "true");
  return rest.empty() ? "true" : joined(rest, " AND ");
}

Sql any_of_sql(const std::vector<Sql>& conditions) {
  if (std::ranges::count(conditions, Sql("true")) > 0) return "true";
  const std::vector<Sql> rest = without(conditions, "false");
  if (rest.empty()) return "false";
  return rest.size() == 1 ? rest.front() : "(" + joined(rest, " OR ") + ")";
}

Sql not_sql(const Sql& condition) {
  if (condition == "true") return "false";
  return condition == "false" ? "true" : "NOT (" + condition + ")";
}

Sql only_if_sql(const Sql& condition, const Sql& value) {
  return condition == "true" ? value : "CASE WHEN " + condition + " THEN " + value + " END";
}

Sql nested_sql(const Sql& statement) { return "(\n" + statement + "\n)"; }

bool is_column_sql(const Sql& value) {
  const std::string& text = value.text();
  const bool named = !text.empty() && (text.front() < '0' || text.front() > '9');
  return named && std::ranges::count(text, '.') == 1 &&
         std::ranges::all_of(text, [](char c) { return c == '.' || is_name_character(c); });
}

Sql named_sql(const Sql& value, const Sql& name) {
  return is_column_sql(value) && value.text().ends_with('.' + name.text()) ? value : value + " AS " + name;
}

Sql indented(const Sql& statement) {
  const std::string_view source = statement.text();
  std::string text;
  std::size_t level = 0;
  char closer = 0;  // what ends the constant, quoted name or comment that has begun
  for (std::size_t at = 0; at < source.size(); ++at) {
    const char c = source[at];
    text += c;
    if (closer != 0) {
      if (c == closer) closer = 0;
    } else if (c == '\'' || c == '"') {
      closer = c;
    } else if (c == '-' && source.substr(at).starts_with("--")) {
      closer = '\n';
    } else if (c == '\n') {
      if (at > 0 && source[at - 1] == '(') ++level;
      if (source.substr(at + 1).starts_with(')') && level > 0) --level;
      text.append(2 * std::min(level, max_indent_levels), ' ');
    }
  }
  return Sql::trusted(std::move(text));
}

Sql SqlNames::fresh(std::string_view hint) {
  std::string stem;
  for (const char c : hint) {
    const char lower = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    if (is_name_character(lower) && stem.size() < max_name_hint) stem += lower;
  }
  if (stem.empty() || stem.front() <= '9') stem.insert(0, "v");
  std::string name = stem;
  while (is_reserved_word(name) || !taken_.insert(name).second)
    name = stem + '_' + std::to_string(++uses_[stem] + 1);
  return Identifier(name);
}

}  // namespace roost::sparql
