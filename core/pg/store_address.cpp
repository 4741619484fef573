#include "core/pg/store_address.h"

#include "core/error.h"

namespace roost {

void require_usable_schema_name(const std::string& schema) {
  // PostgreSQL would silently cut a longer name.
  if (schema.empty() || schema.size() > 63) throw UsageError("--schema needs a name of 1 to 63 bytes");
  if (schema.starts_with("pg_") || schema == "information_schema")
    throw UsageError("--schema " + schema + ": PostgreSQL keeps this name for itself. Choose another");
  if (schema == "roost")
    throw UsageError("--schema roost: this name is reserved for Roost's extension. Choose another");
}

}  // namespace roost
