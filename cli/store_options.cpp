#include "cli/store_options.h"

#include <cstdlib>

#include "cli/notes.h"
#include "core/error.h"

namespace roost {
namespace {

std::optional<std::string> non_empty_variable(const char* name) {
  const char* value = std::getenv(name);
  if (value == nullptr || *value == '\0') return std::nullopt;
  return value;
}

}  // namespace

store::Location resolve_store_options(std::optional<std::string> store_flag,
                                      std::optional<std::string> db_flag, const std::string& schema) {
  if (store_flag && db_flag) throw UsageError("--store and --db both name a store. Give one of them");
  if (!store_flag && !db_flag) {
    store_flag = non_empty_variable("ROOST_STORE");
    db_flag = non_empty_variable("ROOST_DB");
    if (store_flag && db_flag) {
      throw UsageError("ROOST_STORE and ROOST_DB are both set. Unset one, or choose with --store or --db");
    }
  }
  if (store_flag && store_flag->empty()) throw UsageError("--store needs the name of a folder");
  require_usable_schema_name(schema);
  store::Location location{.conninfo = std::move(db_flag), .schema = schema, .warn = print_note};
  if (store_flag) location.folder = *store_flag;
  return location;
}

}  // namespace roost
