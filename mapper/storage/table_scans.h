// How the class tables and side tables are read as triples. Every reader of a whole table or property uses
// it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "mapper/storage/value_sql.h"

namespace roost {

// FROM items, with no alias. The first has the rows of just this table, and the second those of all.
Sql own_rows_sql(const Mapping& mapping, TableIndex table);
Sql all_rows_sql(const Mapping& mapping);
Sql side_rows_sql(const Mapping& mapping, const MappedProperty& property);

// A FROM item with a row for each rdf:type triple of a known class: of the subject `r.id` and the row `c` of
// roost_class.
Sql asserted_classes_sql(const Mapping& mapping);

// One pass over a table. Each row gives `r.id` a triple for each of `values` that is not NULL.
struct TableScan {
  struct Value {
    const MappedProperty* property = nullptr;
    ValueColumns columns;
  };

  std::string table;
  std::optional<TableIndex> class_table;  // if set, there are also `r.uri` and `r.type_set`
  bool once_a_row = false;                // it meets each row of a class table exactly once
  Sql from;
  std::vector<Value> values;
};

// Together they give each value in a class table once. The first, and no other, is `once_a_row`.
std::vector<TableScan> scans_of_table(const Mapping& mapping, TableIndex table);

// These have one value each. The last gives one for each table that may hold the property.
TableScan scan_of_column(const Mapping& mapping, TableIndex table, const MappedProperty& property);
TableScan scan_of_side_table(const Mapping& mapping, const MappedProperty& property);
std::vector<TableScan> scans_of_property(const Mapping& mapping, PropertyIndex property);

// Those of every table that may have rows.
std::vector<TableScan> scans_of_store(const Mapping& mapping);

}  // namespace roost
