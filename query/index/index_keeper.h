#pragma once

#include <string>
#include <vector>

#include "core/pg/connection.h"
#include "mapper/mapping.h"

namespace roost {

// Gives each index the tables and the refresh function that the mapping calls for.
void adapt_indexes(Connection& connection, const Mapping& mapping);

// Compares each index that queries may use with what the tables hold. For check_store.
std::vector<std::string> check_indexes(Connection& connection, const Mapping& mapping);

// Qualified.
std::vector<std::string> tables_of(const Mapping& mapping, const MappedIndex& index);

}  // namespace roost
