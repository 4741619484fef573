// PostgreSQL's indexes on the tables of a mapping.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "mapper/mapping.h"

namespace roost {

struct IndexDefinition {
  std::string name;
  std::string table;
  Sql create;
  Sql drop;
  bool essential = false;  // writers need it
};

enum class IndexedTables : std::uint8_t { populated, all };

using SizeTest = std::function<bool(const std::string& table)>;

// Empty tables go without: their indexes would cost a first load, and every query's planning, time. A packed
// table that `is_small` has only its key, since queries read the copy.
std::vector<IndexDefinition> index_definitions(const Mapping& mapping,
                                               IndexedTables which = IndexedTables::populated,
                                               const SizeTest& is_small = {});

}  // namespace roost
