#include "mapper/storage/table_families.h"

#include <map>

#include "core/sql/format.h"
#include "mapper/sorted_list.h"
#include "mapper/storage/packed_copy.h"
#include "mapper/storage/table_scans.h"

namespace roost {
namespace {

// PostgreSQL plans a scan of every table of a family, so one that is mostly empty is read table by table.
constexpr std::size_t tolerated_empty_tables = 8;

// PostgreSQL proves nothing from a longer IN.
constexpr std::size_t longest_provable_list = 100;

Sql read_sql(const Mapping& mapping, const TableRead& read) {
  if (read.packed) return mapping.qualified(packed_table);
  return read.alone ? own_rows_sql(mapping, read.table) : mapping.qualified(mapping.tables[read.table].name);
}

bool can_read(const Mapping& mapping, const TableRead& read, PropertyIndex property) {
  const auto has_column = [&](const ClassTable& table) { return has(table.properties, property); };
  if (!read.packed) return has_column(mapping.tables[read.table]);
  return std::ranges::any_of(mapping.tables,
                             [&](const ClassTable& table) { return table.packed && has_column(table); });
}

}  // namespace

std::string describe(const Mapping& mapping, const TableRead& read) {
  if (read.packed) return "the packed copy";
  return (read.alone ? "only " : "") + mapping.tables[read.table].name;
}

TableFamilies::TableFamilies(const Mapping& mapping) : mapping_(mapping), families_(mapping.tables.size()) {
  std::vector<std::vector<TableIndex>> ancestors(mapping.tables.size());
  for (TableIndex index = 0; index < mapping.tables.size(); ++index) {
    const ClassTable& table = mapping.tables[index];
    ancestors[index] = {index};
    for (const TableIndex parent : table.parents) insert_all(ancestors[index], ancestors[parent]);
    for (const TableIndex ancestor : ancestors[index]) {
      ++families_[ancestor].size;
      if (table.populated) families_[ancestor].populated.push_back(index);
    }
  }
}

bool TableFamilies::has_column(TableIndex table, PropertyIndex property) const {
  return has(mapping_.tables[table].properties, property);
}

std::vector<TableRead> TableFamilies::reads_for(const std::vector<TableIndex>& tables,
                                                const std::vector<PropertyIndex>& columns) const {
  std::vector<bool> unread(families_.size());
  for (const TableIndex table : tables) unread[table] = true;
  const auto all_unread = [&](TableIndex head) {
    return std::ranges::all_of(families_[head].populated,
                               [&](TableIndex table) { return bool{unread[table]}; });
  };

  std::vector<TableIndex> heads;
  for (TableIndex head = 0; head < families_.size(); ++head) {
    const Family& family = families_[head];
    const std::size_t populated = family.populated.size();
    if (populated == 0 || family.size > 2 * populated + tolerated_empty_tables || !all_unread(head)) continue;
    const auto hidden = [&](PropertyIndex column) {
      return !has_column(head, column) && std::ranges::any_of(family.populated, [&](TableIndex table) {
        return has_column(table, column);
      });
    };
    if (std::ranges::none_of(columns, hidden)) heads.push_back(head);
  }
  std::ranges::stable_sort(heads, [&](TableIndex left, TableIndex right) {
    return std::pair(families_[right].populated.size(), families_[left].size) <
           std::pair(families_[left].populated.size(), families_[right].size);
  });

  std::vector<TableRead> reads;
  for (const TableIndex head : heads) {
    if (!all_unread(head)) continue;
    const Family& family = families_[head];
    for (const TableIndex table : family.populated) unread[table] = false;
    reads.push_back({head, family.size > 1 && family.populated == std::vector{head}});
  }
  for (const TableIndex table : tables) {
    if (unread[table]) reads.push_back({table, true});
  }
  return reads;
}

// The branches have no WHERE, so that PostgreSQL treats them like a table family.
Sql rows_sql(const Mapping& mapping, const std::vector<TableRead>& reads,
             std::vector<PropertyIndex> properties, bool with_type_set) {
  if (reads.size() == 1) return read_sql(mapping, reads.front());
  sort_unique(properties);
  std::vector<Sql> branches;
  for (const TableRead& read : reads) {
    Sql list = with_type_set ? Sql("id, uri, type_set") : "id, uri";
    for (const PropertyIndex index : properties) {
      const MappedProperty& property = mapping.properties[index];
      const bool has_column = can_read(mapping, read, index);
      const auto add = [&](const std::string& column, ValueType type) {
        list += has_column ? ", "
                           : format_sql(", NULL::{} AS ",
                                        type_sql(type) + (property.several_in_row() ? Sql("[]") : ""));
        list += Identifier(column);
      };
      add(property.column_name, property.type);
      for (const std::string& companion : property.companions.names()) add(companion, ValueType::text);
    }
    branches.push_back(format_sql("SELECT {} FROM {}", list, read_sql(mapping, read)));
  }
  return format_sql("(\n{}\n)", joined(branches, "\nUNION ALL "));
}

std::vector<ColumnGroup> column_groups(const Mapping& mapping) {
  std::map<std::vector<TableIndex>, std::vector<PropertyIndex>> columns_by_home;
  for (PropertyIndex index = 0; index < mapping.properties.size(); ++index) {
    if (mapping.properties[index].in_row()) columns_by_home[mapping.properties[index].homes].push_back(index);
  }
  const TableFamilies families(mapping);
  std::vector<ColumnGroup> groups;
  for (const auto& [homes, columns] : columns_by_home) {
    std::vector<TableIndex> tables = mapping.tables_with(columns.front());
    std::erase_if(tables, [&](TableIndex table) { return !mapping.tables[table].populated; });
    if (!tables.empty())
      groups.push_back(
          {rows_sql(mapping, families.reads_for(tables, {columns.front()}), columns, false), columns});
  }
  return groups;
}

// Each probe of an empty table costs a system call. Unlike a union of the others, a family has statistics.
Sql TableFamilies::without_empty_tables_sql(const std::vector<TableRead>& reads,
                                            const std::vector<TableIndex>& tables, const Sql& alias) const {
  if (reads.size() != 1 || reads.front().alone || tables.size() > longest_provable_list) return {};
  const Family& family = families_[reads.front().table];
  if (family.size == family.populated.size()) return {};
  std::vector<Sql> names;
  names.reserve(tables.size());
  for (const TableIndex table : tables)
    names.push_back(Literal(mapping_.qualified(mapping_.tables[table].name).text()) + "::regclass");
  return format_sql("{}.tableoid IN ({})", alias, joined(names, ", "));
}

}  // namespace roost
