// Hands the terminal over to psql.
#pragma once

#include <string>
#include <vector>

#include "core/pg/store_address.h"

namespace roost {

// Replaces this process with psql, connected to the store and with its schema first in search_path.
[[noreturn]] void become_psql(const StoreAddress& store, const std::vector<std::string>& arguments);

}  // namespace roost
