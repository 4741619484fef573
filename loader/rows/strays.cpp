#include "loader/rows/strays.h"

#include "mapper/sorted_list.h"

namespace roost {

bool Strays::admits(const Mapping& mapping, TableIndex table, PropertyIndex property, std::size_t subjects) {
  constexpr std::size_t tables_altered_in_a_moment = 100;
  if (!mapping.properties[property].in_row() || has(mapping.tables[table].properties, property)) return false;
  const auto [size, is_new] = family_sizes_.try_emplace(table);
  if (is_new) size->second = mapping.family(table).size();
  return size->second > std::max(tables_altered_in_a_moment, subjects + counts_[{table, property}]);
}

}  // namespace roost
