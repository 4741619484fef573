// PostgreSQL's indexes on the tables of a mapping.
#pragma once

#include <string>
#include <vector>

#include "mapper/mapping.h"

namespace roost {

struct IndexDefinition {
  std::string name;
  std::string table;
  Sql create;
  Sql drop;
  bool essential = false;      // writers need it
  bool only_if_large = false;  // queries read the packed copy in place of its table
};

enum class IndexedTables : std::uint8_t { populated, all };

// Empty tables go without: their indexes would cost a first load, and every query's planning, time.
std::vector<IndexDefinition> index_definitions(const Mapping& mapping,
                                               IndexedTables which = IndexedTables::populated);

}  // namespace roost
