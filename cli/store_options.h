// Reads --store, --db and --schema, with their environment variables and defaults.
#pragma once

#include <optional>
#include <string>

#include "store/access/location.h"

namespace roost {

// Throws UsageError for a contradiction or an unusable value.
store::Location resolve_store_options(std::optional<std::string> store_flag,
                                      std::optional<std::string> db_flag, const std::string& schema);

}  // namespace roost
