#include "core/sql/sql.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <unordered_set>

#include "core/error.h"

namespace roost {
namespace {

// Categories R and T of pg_get_keywords() in PostgreSQL 15 to 17.
// clang-format off
constexpr auto reserved_words = std::to_array<std::string_view>({
    "all", "analyse", "analyze", "and", "any", "array", "as", "asc", "asymmetric", "authorization",
    "binary", "both", "case", "cast", "check", "collate", "collation", "column", "concurrently",
    "constraint", "create", "cross", "current_catalog", "current_date", "current_role", "current_schema",
    "current_time", "current_timestamp", "current_user", "default", "deferrable", "desc", "distinct", "do",
    "else", "end", "except", "false", "fetch", "for", "foreign", "freeze", "from", "full", "grant", "group",
    "having", "ilike", "in", "initially", "inner", "intersect", "into", "is", "isnull", "join", "lateral",
    "leading", "left", "like", "limit", "localtime", "localtimestamp", "natural", "not", "notnull", "null",
    "offset", "on", "only", "or", "order", "outer", "overlaps", "placing", "primary", "references",
    "returning", "right", "select", "session_user", "similar", "some", "symmetric", "system_user", "table",
    "tablesample", "then", "to", "trailing", "true", "union", "unique", "user", "using", "variadic",
    "verbose", "when", "where", "window", "with"});
// clang-format on

bool starts_bare_name(char c) { return (c >= 'a' && c <= 'z') || c == '_'; }
bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool continues_bare_name(char c) { return starts_bare_name(c) || is_digit(c); }

// Wraps `text` in `quote`, doubling the one or two characters of `doubled`.
std::string enclose(std::string_view text, char quote, std::string_view doubled) {
  std::string quoted(1, quote);
  quoted.reserve(text.size() + 2);
  if (text.find('\0') != std::string_view::npos)
    throw Error("PostgreSQL cannot hold the character U+0000 in a name or a text");
  for (const char c : text) {
    if (c == doubled.front() || c == doubled.back()) quoted += c;
    quoted += c;
  }
  quoted += quote;
  return quoted;
}

}  // namespace

bool is_reserved_word(std::string_view word) {
  static const std::unordered_set<std::string_view> words(reserved_words.begin(), reserved_words.end());
  return words.contains(word);
}

Sql::Sql(const Identifier& identifier) {
  const std::string& name = identifier.name;
  const bool bare = !name.empty() && starts_bare_name(name.front()) &&
                    std::all_of(name.begin(), name.end(), continues_bare_name) && !is_reserved_word(name);
  text_ = bare ? name : enclose(name, '"', "\"");
}

Sql::Sql(const Literal& literal) {
  const bool escaped = literal.text.find('\\') != std::string::npos;
  text_ = (escaped ? "E" : "") + enclose(literal.text, '\'', "'\\");
}

Sql::Sql(const Numeral& numeral) {
  const bool negative = numeral.digits.starts_with('-');
  const std::string_view rest = std::string_view(numeral.digits).substr(negative ? 1 : 0);
  const auto points = std::ranges::count(rest, '.');
  const auto digits = std::ranges::count_if(rest, is_digit);
  if (digits == 0 || points > 1 || digits + points != std::ssize(rest))
    throw InternalError("a text that is no number was about to enter SQL as one");
  text_ = negative ? '(' + numeral.digits + ')' : numeral.digits;
}

std::string Sql::real_text(double number) {
  if (!std::isfinite(number)) return fmt::format("'{}'::float8", number);
  return std::signbit(number) ? fmt::format("({})", number) : fmt::format("{}", number);
}

}  // namespace roost
