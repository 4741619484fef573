#include "mapper/planning/packing.h"

#include <algorithm>
#include <numeric>

#include "mapper/planning/table_planner.h"
#include "mapper/sorted_list.h"

namespace roost {
namespace {

// Fewer tables are planned and probed quickly enough one by one.
constexpr std::size_t tables_worth_packing = 33;
constexpr std::size_t tables_worth_keeping_packed = 24;

constexpr std::size_t max_planned_packed_columns = 600;
constexpr std::size_t max_packed_columns = 900;

// A table stays out if it has more than an eighth of all rows, since at most seven can. The more tables there
// are, the more a copy of each may cost.
std::uint64_t most_rows_to_pack(const std::vector<std::uint64_t>& rows, std::size_t tables_with_rows) {
  const std::uint64_t total = std::accumulate(rows.begin(), rows.end(), std::uint64_t{0});
  return std::max<std::uint64_t>(1000, std::min<std::uint64_t>(total / 8, 2000 * tables_with_rows));
}

void unpack_all(Mapping& mapping) {
  for (ClassTable& table : mapping.tables) table.packed = false;
}

}  // namespace

Mapping with_packing(Mapping mapping, const std::vector<std::uint64_t>& rows) {
  std::vector<TableIndex> candidates;
  for (TableIndex index = 0; index < mapping.tables.size(); ++index) {
    if (rows[index] > 0) candidates.push_back(index);
  }
  if (candidates.size() < (mapping.has_packed_copy() ? tables_worth_keeping_packed : tables_worth_packing)) {
    unpack_all(mapping);
    return mapping;
  }
  const std::uint64_t limit = most_rows_to_pack(rows, candidates.size());
  for (TableIndex index = 0; index < mapping.tables.size(); ++index) {
    ClassTable& table = mapping.tables[index];
    table.packed = table.packed && rows[index] > 0 && rows[index] <= 2 * limit;
  }
  std::vector<PropertyIndex> columns = packed_properties(mapping);
  std::ranges::stable_sort(candidates, {},
                           [&](TableIndex index) { return mapping.tables[index].properties.size(); });
  for (const TableIndex index : candidates) {
    ClassTable& table = mapping.tables[index];
    if (table.packed || rows[index] > limit) continue;
    std::vector<PropertyIndex> wider = columns;
    insert_all(wider, table.properties);
    if (wider != columns && column_count(mapping, wider) > max_planned_packed_columns) continue;
    columns = std::move(wider);
    table.packed = true;
  }
  return mapping;
}

void pack_new_tables(const Mapping& before, Mapping& next) {
  if (!next.has_packed_copy()) return;
  const std::vector<PropertyIndex> columns = packed_properties(next);
  for (TableIndex index = 0; index < next.tables.size(); ++index) {
    ClassTable& table = next.tables[index];
    const bool is_new = table.populated && (index >= before.tables.size() || !before.tables[index].populated);
    if (is_new && std::ranges::includes(columns, table.properties)) table.packed = true;
  }
}

void keep_packing_within_limits(Mapping& mapping) {
  if (column_count(mapping, packed_properties(mapping)) > max_packed_columns) unpack_all(mapping);
}

std::vector<PropertyIndex> packed_properties(const Mapping& mapping) {
  std::vector<bool> is_packed(mapping.properties.size());
  for (const ClassTable& table : mapping.tables) {
    if (!table.packed) continue;
    for (const PropertyIndex index : table.properties) is_packed[index] = true;
  }
  std::vector<PropertyIndex> properties;
  for (PropertyIndex index = 0; index < is_packed.size(); ++index) {
    if (is_packed[index]) properties.push_back(index);
  }
  return properties;
}

void keep_useful_vacancies(Mapping& mapping) {
  std::vector<bool> is_in_copy(mapping.properties.size());
  for (ClassTable& table : mapping.tables) {
    if (!table.populated) table.vacant.clear();
    if (!table.is_copied()) continue;
    for (const PropertyIndex index : table.properties) {
      if (!has(table.vacant, index)) is_in_copy[index] = true;
    }
  }
  for (ClassTable& table : mapping.tables) {
    if (table.packed)
      std::erase_if(table.vacant, [&](PropertyIndex index) { return bool{is_in_copy[index]}; });
  }
}

}  // namespace roost
