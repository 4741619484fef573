#include "core/pg/conninfo.h"

#include <libpq-fe.h>

#include <memory>
#include <string_view>

#include "core/error.h"

namespace roost {
namespace {

// A raw '@' or '/' in a URI's password makes libpq take a piece of it for the host, the port or
// the database, and name that piece in its errors.
bool has_misplaced_at_sign(std::string_view uri) {
  const std::string_view rest = uri.substr(uri.find("://") + 3);
  const std::size_t at = rest.substr(0, rest.find('?')).rfind('@');
  return at != std::string_view::npos && rest.find_first_of("@/") < at;
}

[[noreturn]] void refuse_conninfo() {
  throw UsageError(
      "the connection string is malformed (it is not shown, as it may hold a password). Write it as "
      "\"host=HOST dbname=NAME user=ROLE\", with single quotes around a value that has spaces, or as "
      "postgresql://ROLE@HOST/NAME, with any @, / or % inside a part percent-encoded");
}

}  // namespace

ConnectionOptions parse_conninfo(const std::string& conninfo) {
  if (conninfo.empty()) return {};
  const bool is_uri = conninfo.starts_with("postgresql://") || conninfo.starts_with("postgres://");
  if (is_uri && has_misplaced_at_sign(conninfo)) refuse_conninfo();
  if (!is_uri && conninfo.find('=') == std::string::npos) {
    if (conninfo.find_first_of(":@") != std::string::npos) refuse_conninfo();
    return {{"dbname", conninfo}};
  }
  const std::unique_ptr<PQconninfoOption, decltype(&PQconninfoFree)> parsed(
      PQconninfoParse(conninfo.c_str(), nullptr), PQconninfoFree);
  if (!parsed) refuse_conninfo();
  ConnectionOptions options;
  for (const PQconninfoOption* option = parsed.get(); option->keyword != nullptr; ++option) {
    if (option->val != nullptr) options[option->keyword] = option->val;
  }
  return options;
}

std::string format_conninfo(const ConnectionOptions& options) {
  std::string conninfo;
  for (const auto& [keyword, value] : options) {
    if (!conninfo.empty()) conninfo += ' ';
    conninfo += keyword + "='";
    for (const char c : value) {
      if (c == '\'' || c == '\\') conninfo += '\\';
      conninfo += c;
    }
    conninfo += '\'';
  }
  return conninfo;
}

}  // namespace roost
