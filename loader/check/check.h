#pragma once

#include <string>
#include <vector>

#include "core/pg/store_address.h"

namespace roost {

struct CheckReport {
  std::vector<std::string> problems;  // each with a count and an example
  std::string unfinished_note;
};

// Verifies the catalog, `map`, the tables and overflow against each other, in one snapshot.
CheckReport check_store(const StoreAddress& address);

}  // namespace roost
