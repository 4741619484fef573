// Keeps the version of the `roost` extension, which belongs to the database, in step with the program.
#pragma once

#include <string>
#include <string_view>

#include "core/pg/connection.h"
#include "mapper/catalog/writer_lock.h"

namespace roost {

// The default_version of pgext/roost.control.
inline constexpr std::string_view extension_version = "0.2";

// Call it outside any transaction. If the extension is older, it is updated, or else `notify` hears what
// stands in the way: a store works without it. Returns whether it was updated.
bool upgrade_extension(Connection& connection, const Notify& notify);

// What that would do or say, as a line; empty if nothing.
std::string describe_extension_upgrade(Connection& connection);

}  // namespace roost
