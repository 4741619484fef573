// Gives values their column that went to overflow because a table was too busy to be altered.
#pragma once

#include <chrono>

#include "loader/write/shared_writer.h"

namespace roost {

inline constexpr std::string_view postponed_values_note =
    "Some values need a new column, and wait in overflow because a long transaction is using their table. "
    "Queries "
    "see them. A later write, or `roost vacuum`, puts them in their place.";

// Returns whether none is left waiting. It gives up if the tables are still busy after `patience`.
bool place_postponed_values(SharedWriter& writer, std::chrono::milliseconds patience);

// Lists all values that are in overflow for want of a column, so that they are tried again.
void postpone_values_without_room(Connection& connection, const std::string& schema);

}  // namespace roost
