#include "cli/store_options.h"

#include <cstdlib>

#include "core/error.h"
#include "core/pg/embedded/private_store.h"

namespace roost {
namespace {

std::optional<std::string> non_empty_variable(const char* name) {
  const char* value = std::getenv(name);
  if (value == nullptr || *value == '\0') return std::nullopt;
  return value;
}

StoreAddress with_schema(StoreAddress address, const std::string& schema) {
  address.schema = schema;
  return address;
}

}  // namespace

StoreAddress StoreOptions::open() const {
  return with_schema(conninfo ? StoreAddress{*conninfo} : PrivateStore(folder).open(), schema);
}

StoreAddress StoreOptions::open_or_create() const {
  return with_schema(conninfo ? StoreAddress{*conninfo} : PrivateStore(folder).open_or_create(), schema);
}

StoreOptions resolve_store_options(std::optional<std::string> store_flag, std::optional<std::string> db_flag,
                                   const std::string& schema) {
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
  StoreOptions options{.conninfo = std::move(db_flag), .schema = schema};
  if (store_flag) options.folder = *store_flag;
  return options;
}

}  // namespace roost
