#include "mapper/storage/table_scans.h"

#include <iterator>

namespace roost {

Sql own_rows_sql(const Mapping& mapping, TableIndex table) {
  return "ONLY " + mapping.qualified(mapping.tables[table].name);
}

Sql all_rows_sql(const Mapping& mapping) { return mapping.qualified(mapping.tables[thing_table].name); }

Sql side_rows_sql(const Mapping& mapping, const MappedProperty& property) {
  return mapping.qualified(property.table_name);
}

Sql asserted_classes_sql(const Mapping& mapping) {
  return mapping.sql(
      "{rows} r JOIN {schema}.roost_type_set k ON k.number = r.type_set\n"
      "  JOIN {schema}.roost_class c ON c.number = ANY (k.asserted)",
      arg<"rows">(all_rows_sql(mapping)));
}

TableScan scan_of_column(const Mapping& mapping, TableIndex table, const MappedProperty& property) {
  TableScan scan{mapping.tables[table].name, table, property.one_in_row(),
                 own_rows_sql(mapping, table) + " r"};
  if (property.one_in_row()) {
    scan.values = {{&property, value_columns(property, "r")}};
  } else {
    RowValues values = values_in_row(property, "r", "e");
    scan.from += " CROSS JOIN " + values.from_item;
    scan.values = {{&property, std::move(values.columns)}};
  }
  return scan;
}

TableScan scan_of_side_table(const Mapping& mapping, const MappedProperty& property) {
  return {.table = property.table_name,
          .from = side_rows_sql(mapping, property) + " r",
          .values = {{&property, value_columns(property, "r")}}};
}

std::vector<TableScan> scans_of_table(const Mapping& mapping, TableIndex table) {
  std::vector<TableScan> scans = {
      {mapping.tables[table].name, table, true, own_rows_sql(mapping, table) + " r"}};
  for (const PropertyIndex index : mapping.tables[table].properties) {
    const MappedProperty& property = mapping.properties[index];
    if (property.one_in_row()) {
      scans.front().values.push_back({&property, value_columns(property, "r")});
    } else {
      scans.push_back(scan_of_column(mapping, table, property));
    }
  }
  return scans;
}

std::vector<TableScan> scans_of_property(const Mapping& mapping, PropertyIndex property) {
  const MappedProperty& mapped = mapping.properties[property];
  if (mapped.populated) return {scan_of_side_table(mapping, mapped)};
  std::vector<TableScan> scans;
  for (const TableIndex table : mapping.tables_with(property)) {
    if (mapping.tables[table].populated) scans.push_back(scan_of_column(mapping, table, mapped));
  }
  return scans;
}

std::vector<TableScan> scans_of_store(const Mapping& mapping) {
  std::vector<TableScan> scans;
  for (TableIndex table = 0; table < mapping.tables.size(); ++table) {
    if (mapping.tables[table].populated)
      std::ranges::move(scans_of_table(mapping, table), std::back_inserter(scans));
  }
  for (const MappedProperty& property : mapping.properties) {
    if (property.populated) scans.push_back(scan_of_side_table(mapping, property));
  }
  return scans;
}

}  // namespace roost
