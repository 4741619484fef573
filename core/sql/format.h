// Fills the placeholders of a SQL template. The compiler checks them against the arguments.
//
//   format_sql("{} IS NULL", column)
//   format_sql("SELECT {key} FROM {table} ORDER BY {key}", arg<"table">(name), arg<"key">(Identifier(key)))
//
// An argument is a Sql, an Identifier, a Literal or a number. `{{` and `}}` stand for braces.
#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <string_view>
#include <type_traits>

#include "core/sql/sql.h"

namespace roost {

// A template with more is unreadable without names.
inline constexpr std::size_t max_unnamed_placeholders = 3;

template <std::size_t size>
struct PlaceholderName {
  constexpr PlaceholderName(const char (&text)[size]) { std::copy_n(text, size, letters); }
  char letters[size]{};
};

template <PlaceholderName name>
struct NamedSql {
  Sql value;
};

template <PlaceholderName name, typename Value>
NamedSql<name> arg(Value&& value) {
  return {Sql(std::forward<Value>(value))};
}

// Empty for an argument that fills the next `{}`.
template <typename Argument>
inline constexpr std::string_view placeholder_of;
template <PlaceholderName name>
inline constexpr std::string_view placeholder_of<NamedSql<name>> = name.letters;

// It has no body, so that a wrong template fails to compile, with the reason in the compiler's message.
void wrong_sql_template(const char* reason);

// Each argument must be used, but for `schema`, which Mapping::sql gives to every template.
consteval void check_sql_template(std::string_view text, std::span<const std::string_view> names) {
  std::size_t unnamed = 0;
  unsigned long long used = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char brace = text[at];
    if (brace != '{' && brace != '}') continue;
    if (++at < text.size() && text[at] == brace) continue;
    const std::size_t start = at;
    while (at < text.size() && text[at] != '}') ++at;
    if (brace == '}' || at == text.size()) wrong_sql_template("a brace stands alone");
    const std::string_view name = text.substr(start, at - start);
    std::size_t found = 0;
    while (found < names.size() && (names[found] != name || (name.empty() && (used >> found & 1U) != 0)))
      ++found;
    if (found == names.size()) wrong_sql_template("a placeholder has no argument");
    used |= 1ULL << found;
    if (name.empty() && ++unnamed > max_unnamed_placeholders) wrong_sql_template("name the placeholders");
  }
  for (std::size_t at = 0; at < names.size(); ++at) {
    if ((used >> at & 1U) == 0 && names[at] != "schema") wrong_sql_template("an argument has no placeholder");
  }
}

template <typename... Arguments>
struct CheckedSqlTemplate {
  static constexpr std::array<std::string_view, sizeof...(Arguments)> names{placeholder_of<Arguments>...};

  template <std::size_t size>
  consteval CheckedSqlTemplate(const char (&source)[size]) : text(source, size - 1) {
    check_sql_template(text, names);
  }
  std::string_view text;
};

template <typename... Arguments>
using SqlTemplate = std::type_identity_t<CheckedSqlTemplate<Arguments...>>;

// One argument of format_sql. It copies no fragment.
class SqlArgument {
 public:
  explicit SqlArgument(const Sql& value) : borrowed_(&value) {}
  template <PlaceholderName name>
  explicit SqlArgument(const NamedSql<name>& named) : borrowed_(&named.value) {}
  template <typename Value>
  explicit SqlArgument(const Value& value) : own_(value) {}

  const std::string& text() const { return (borrowed_ != nullptr ? *borrowed_ : own_).text(); }

 private:
  const Sql* borrowed_ = nullptr;
  Sql own_;
};

// `text` has passed check_sql_template with these names.
Sql fill_sql_template(std::string_view text, std::span<const std::string_view> names,
                      std::span<const SqlArgument> values);

template <typename... Arguments>
Sql format_sql(SqlTemplate<Arguments...> pattern, const Arguments&... arguments) {
  const std::array<SqlArgument, sizeof...(Arguments)> values{SqlArgument(arguments)...};
  return fill_sql_template(pattern.text, pattern.names, values);
}

}  // namespace roost
