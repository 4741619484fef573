// Verifies a store.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/pg/connection.h"
#include "core/pg/store_address.h"
#include "mapper/mapping.h"

namespace roost {

struct CheckReport {
  std::vector<std::string> problems;  // each with a count and an example
  std::string unfinished_note;
};

using FurtherCheck = std::function<std::vector<std::string>(Connection&, const Mapping&)>;

// Verifies the catalog, `map`, the tables and overflow against each other, in one snapshot. If they agree,
// `further` runs in it too.
CheckReport check_store(const StoreAddress& address, const FurtherCheck& further = {});

}  // namespace roost
