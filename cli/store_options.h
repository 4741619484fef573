#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "core/pg/store_address.h"

namespace roost {

// --store, --db and --schema, with their environment variables and defaults applied.
struct StoreOptions {
  std::optional<std::string> conninfo;  // set for an existing server; otherwise `folder` counts
  std::filesystem::path folder = "roost-store";
  std::string schema = "rdf";

  // Both start a private store's server if it is stopped. `open` is for commands that only read: where
  // there is no store, it says so and creates nothing.
  StoreAddress open() const;
  StoreAddress open_or_create() const;
};

// Throws UsageError for a contradiction or an unusable value.
StoreOptions resolve_store_options(std::optional<std::string> store_flag, std::optional<std::string> db_flag,
                                   const std::string& schema);

}  // namespace roost
