// Where a store lies: in a private PostgreSQL that Roost runs, or in an existing database.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>

#include "core/pg/store_address.h"

namespace roost::store {

struct Location {
  std::optional<std::string> conninfo;  // set for an existing server; otherwise `folder` counts
  std::filesystem::path folder = "roost-store";
  std::string schema = "rdf";
  std::optional<std::filesystem::path> scratch;  // default: the private store's, or the system's
  std::function<void(const std::string&)> warn;  // hears what a new private store lacks

  // Both start a private server if it is stopped. Where there is none, `open` says so and creates nothing.
  StoreAddress open() const;
  StoreAddress open_or_create() const;

  // Returns whether the private server was running. Throws UsageError for any other.
  bool stop() const;
};

Location location_of(const StoreAddress& address);

}  // namespace roost::store
