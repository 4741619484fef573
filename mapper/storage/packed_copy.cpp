#include "mapper/storage/packed_copy.h"

namespace roost {

std::vector<Identifier> copied_columns(const Mapping& mapping, const ClassTable& table) {
  std::vector<Identifier> columns = {Identifier("id"), Identifier("uri"), Identifier("type_set")};
  for (const PropertyIndex index : table.properties) {
    const MappedProperty& property = mapping.properties[index];
    columns.emplace_back(property.column_name);
    for (const std::string& companion : property.companions.names()) columns.emplace_back(companion);
  }
  return columns;
}

Sql copy_rows_sql(const Mapping& mapping, const ClassTable& table) {
  return format_sql("INSERT INTO {copy} ({columns}) SELECT {columns} FROM ONLY {table}",
                    arg<"copy">(mapping.qualified(packed_table)),
                    arg<"columns">(joined(copied_columns(mapping, table), ", ")),
                    arg<"table">(mapping.qualified(table.name)));
}

Sql uncopy_rows_sql(const Mapping& mapping, const ClassTable& table) {
  return format_sql("DELETE FROM {} WHERE id IN (SELECT id FROM ONLY {})", mapping.qualified(packed_table),
                    mapping.qualified(table.name));
}

std::vector<Sql> recopying_statements(const Mapping& mapping) {
  if (!mapping.has_packed_copy()) return {};
  std::vector<Sql> tables;
  std::vector<Sql> statements = {"DELETE FROM " + mapping.qualified(packed_table)};
  for (const ClassTable& table : mapping.tables) {
    if (!table.is_copied()) continue;
    tables.push_back("ONLY " + mapping.qualified(table.name));
    statements.push_back(copy_rows_sql(mapping, table));
  }
  if (!tables.empty())
    statements.insert(statements.begin(), format_sql("LOCK TABLE {} IN SHARE MODE", joined(tables, ", ")));
  return statements;
}

}  // namespace roost
