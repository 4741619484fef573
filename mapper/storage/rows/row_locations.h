// How `map` says which class table has a resource's row.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "core/pg/connection.h"
#include "mapper/mapping.h"

namespace roost {

// What stands for a class table in `map`. It may differ in a restored copy of the store.
using RowLocation = std::uint32_t;

// Of the row of `map` called `alias`; NULL if the resource has no row.
Sql location_sql(const Sql& alias);

// The columns of `map`, in the order in which the loader writes them: the URI, the id and the location.
std::vector<Identifier> map_columns();

class RowLocations {
 public:
  RowLocations() = default;  // for rows of `map` that have none
  RowLocations(Connection& connection, const Mapping& mapping);

  RowLocation of(TableIndex table) const { return by_table_[table]; }
  std::optional<TableIndex> table_at(std::int64_t location) const;

 private:
  std::vector<RowLocation> by_table_;
  std::map<std::int64_t, TableIndex> tables_;
};

struct LocatedResource {
  ResourceId id = 0;  // if `map` lacks it
  std::optional<TableIndex> table;
};

// The URIs are as in `map`. It reads only the names of their tables, and so suits a single query.
std::vector<LocatedResource> locate_resources(Connection& connection, const Mapping& mapping,
                                              const std::vector<std::string>& uris);

}  // namespace roost
