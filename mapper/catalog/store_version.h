// Which format, upgrade steps and code a store has, and which this program writes.
#pragma once

#include <optional>
#include <string>

#include "core/pg/connection.h"

namespace roost {

struct StoreVersion {
  int format = 1;
  int last_step = 0;          // of sql/upgrades/
  std::string code_checksum;  // of the program that wrote its functions, views and triggers
  bool is_renamed = false;    // its schema, so that those still use the old name

  bool operator==(const StoreVersion&) const = default;
};

StoreVersion program_version();

// One look-up, in any format. Absent if the schema holds no store, which aborts an open transaction.
// Throws ConflictError if the store has a format or a step that this program lacks.
std::optional<StoreVersion> read_store_version(Connection& connection, const std::string& schema);

// Takes the steps after `last_done`, replaces the functions that do not depend on the mapping, and records
// this program's version, all in the caller's transaction.
void take_upgrade_steps(Connection& connection, const std::string& schema, int last_done);

}  // namespace roost
