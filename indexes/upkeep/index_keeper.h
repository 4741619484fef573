// Keeps the tables and the functions of each index in step with the mapping, and checks what they
// hold.
#pragma once

#include <string>
#include <vector>

#include "core/pg/connection.h"
#include "mapper/mapping.h"

namespace roost {

// False if the kind needs the extension, and the database lacks it.
bool can_keep_index(Connection& connection, const Mapping& mapping, IndexKind kind);

// For LayoutObserver::mapping_changed. It gives each index what the mapping calls for, and fills nothing.
void adapt_indexes(Connection& connection, const Mapping& mapping);

// Compares each index that queries may use with what the tables hold. For check_store.
std::vector<std::string> check_indexes(Connection& connection, const Mapping& mapping);

}  // namespace roost
