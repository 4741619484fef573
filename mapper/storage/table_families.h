// Reads the rows of any set of class tables with few scans, by using what inherits from what.
#pragma once

#include <string>
#include <vector>

#include "mapper/mapping.h"

namespace roost {

struct TableRead {
  TableIndex table = thing_table;
  bool alone = false;   // otherwise its whole family
  bool packed = false;  // the packed copy, in place of any table
};

std::string describe(const Mapping& mapping, const TableRead& read);

// A FROM item, with no alias, that has id, uri, the properties and, if asked for, type_set.
Sql rows_sql(const Mapping& mapping, const std::vector<TableRead>& reads,
             std::vector<PropertyIndex> properties, bool with_type_set);

// Columns that are declared in the same tables, and a FROM item with the rows of those.
struct ColumnGroup {
  Sql rows;
  std::vector<PropertyIndex> properties;
};

// Together they give each value in a class table once.
std::vector<ColumnGroup> column_groups(const Mapping& mapping);

// All lists of tables are sorted.
class TableFamilies {
 public:
  explicit TableFamilies(const Mapping& mapping);

  // Few reads that give exactly the rows of `tables`. A read has each of `columns` that any of its rows has.
  std::vector<TableRead> reads_for(const std::vector<TableIndex>& tables,
                                   const std::vector<PropertyIndex>& columns) const;

  // A condition that all rows of `tables` meet, and that lets PostgreSQL leave out the empty tables that
  // the reads would reach. Empty where that gains nothing.
  Sql without_empty_tables_sql(const std::vector<TableRead>& reads, const std::vector<TableIndex>& tables,
                               const Sql& alias) const;

 private:
  struct Family {
    std::size_t size = 0;
    std::vector<TableIndex> populated;
  };

  bool has_column(TableIndex table, PropertyIndex property) const;

  const Mapping& mapping_;
  std::vector<Family> families_;  // by table
};

}  // namespace roost
