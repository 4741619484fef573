#include "mapper/catalog/scripts.h"

#include <fmt/core.h>

#include "core/error.h"
#include "core/pg/quoting.h"
#include "sql/scripts.h"

namespace roost {

std::string store_scripts(const std::string& schema, std::string_view prefix) {
  // The name also lands inside function bodies and comments, where quoting it is not enough.
  if (schema.empty() || schema.size() > 63 || schema.find_first_of("$'\\\n\r") != std::string::npos) {
    throw UsageError(fmt::format(
        "cannot use \"{}\" as a schema name: it must have 1 to 63 bytes, and no $, ', \\ or line break",
        schema));
  }
  constexpr std::string_view placeholder = "@schema@";
  std::string sql;
  for (const SqlScript& script : sql_scripts()) {
    if (!script.path.starts_with(prefix)) continue;
    std::string_view rest = script.text;
    for (std::size_t at = rest.find(placeholder); at != std::string_view::npos; at = rest.find(placeholder)) {
      sql.append(rest.substr(0, at)).append(quote_identifier(schema));
      rest.remove_prefix(at + placeholder.size());
    }
    sql += rest;
  }
  return sql;
}

}  // namespace roost
