#include "query/syntax/keywords.h"

#include <set>

#include "query/algebra/functions.h"

namespace roost::sparql {
namespace {

bool is_keyword(std::string_view word) {
  // clang-format off
  static const std::set<std::string_view> keywords = {
      "ADD", "ALL", "AS", "ASC", "ASK", "BASE", "BIND", "BY", "CLEAR", "CONSTRUCT", "COPY", "CREATE", "DATA",
      "DEFAULT", "DELETE", "DESC", "DESCRIBE", "DISTINCT", "DROP", "EXISTS", "FALSE", "FILTER", "FROM", "GRAPH",
      "GROUP", "HAVING", "IN", "INSERT", "INTO", "LATERAL", "LIMIT", "LOAD", "MINUS", "MOVE", "NAMED", "NOT",
      "OFFSET", "OPTIONAL", "ORDER", "PREFIX", "REDUCED", "SELECT", "SEPARATOR", "SERVICE", "SILENT", "TO",
      "TRUE", "UNDEF", "UNION", "USING", "VALUES", "WHERE", "WITH"};
  // clang-format on
  return keywords.contains(word) || find_function(word) != nullptr || find_set_function(word);
}

// 0 if the word is not made of keywords and numbers.
std::size_t leading_token_length(std::string_view word) {
  const std::size_t digits = std::min(word.find_first_not_of("0123456789"), word.size());
  for (std::size_t length = word.size(); length > 0; --length) {
    if ((length == digits || is_keyword(word.substr(0, length))) &&
        (length == word.size() || leading_token_length(word.substr(length)) > 0))
      return length;
  }
  return 0;
}

}  // namespace

std::size_t first_keyword_length(std::string_view word) {
  constexpr std::size_t longest_run = 60;
  const std::size_t length = word.size() <= longest_run ? leading_token_length(word) : 0;
  return length > 0 ? length : word.size();
}

}  // namespace roost::sparql
