#include "mapper/storage/rows/table_changes.h"

#include "core/sql/array_text.h"
#include "mapper/storage/ddl/table_definitions.h"
#include "mapper/storage/packed_copy.h"
#include "mapper/storage/rows/kept_counts.h"
#include "mapper/storage/table_scans.h"

namespace roost {
namespace {

Sql parameter_list(std::size_t first, std::size_t last) {
  Sql list = "$" + Sql(first);
  while (first++ < last) list += ", $" + Sql(first);
  return list;
}

// Those that hold the default graph but for overflow: all class tables at once, and the side tables.
std::vector<Sql> subject_tables(const Mapping& mapping) {
  std::vector<Sql> tables = {all_rows_sql(mapping)};
  for (const MappedProperty& property : mapping.properties) {
    if (property.populated) tables.push_back(side_rows_sql(mapping, property));
  }
  return tables;
}

// Those of statements and resources that have pages. Emptying any other would only take locks.
std::vector<Sql> tables_in_use(Connection& connection, const Mapping& mapping) {
  std::vector<std::string> names = {"map", "overflow", "roost_inferred"};
  for (const TableDefinition& table : table_definitions(mapping)) names.push_back(table.name);
  if (mapping.has_packed_copy()) names.emplace_back(packed_table);
  const Rows used = connection.execute(
      "SELECT name FROM unnest($2::text[]) name WHERE pg_relation_size(format('%I.%I', $1::text, name)) > 0",
      {mapping.schema, text_array(names)});
  std::vector<Sql> tables;
  tables.reserve(used.size());
  for (int row = 0; row < used.size(); ++row) tables.push_back(mapping.qualified(used.text(row, 0)));
  return tables;
}

}  // namespace

Sql lock_subjects_sql(const Mapping& mapping) {
  return mapping.sql(
      "UPDATE {schema}.map SET ct = ct WHERE id = ANY ($1::bigint[]) RETURNING id, uri, ct::oid");
}

Sql delete_rows_sql(const Mapping& mapping, TableIndex table) {
  return format_sql("DELETE FROM {} WHERE id = ANY ($1::bigint[])", own_rows_sql(mapping, table));
}

Sql insert_row_sql(const Mapping& mapping, const std::string& table, std::span<const Identifier> columns) {
  return format_sql("INSERT INTO {} ({}) VALUES ({})", mapping.qualified(table), joined(columns, ", "),
                    parameter_list(1, columns.size()));
}

Sql update_row_sql(const Mapping& mapping, const std::string& table, std::span<const Identifier> columns) {
  return format_sql("UPDATE ONLY {} SET ({}) = ROW({}) WHERE id = $1", mapping.qualified(table),
                    joined(columns.subspan(1), ", "), parameter_list(2, columns.size()));
}

Sql relocate_sql(const Mapping& mapping) {
  return mapping.sql("UPDATE {schema}.map SET ct = $1::oid WHERE id = ANY ($2::bigint[])");
}

// An UPDATE rather than a DELETE and an INSERT, so that users' foreign keys and own columns survive.
StagedUpdate staged_update(const Mapping& mapping, const std::string& table,
                           std::span<const Identifier> columns) {
  const std::span<const Identifier> changing = columns.subspan(1);
  return {format_sql("CREATE TEMP TABLE roost_stage AS SELECT {} FROM ONLY {} WITH NO DATA",
                     joined(columns, ", "), mapping.qualified(table)),
          "pg_temp.roost_stage",
          format_sql("ANALYZE pg_temp.roost_stage (id); "
                     "UPDATE ONLY {table} t SET ({columns}) = ROW(s.{values}) FROM pg_temp.roost_stage s "
                     "WHERE t.id = s.id; DROP TABLE pg_temp.roost_stage",
                     arg<"table">(mapping.qualified(table)), arg<"columns">(joined(changing, ", ")),
                     arg<"values">(joined(changing, ", s.")))};
}

Sql clear_default_graph_sql(const Mapping& mapping) {
  Sql statements = cancel_counts_sql(mapping) + ";";
  for (const Sql& table : subject_tables(mapping)) statements += "DELETE FROM " + table + ";";
  return statements +
         mapping.sql(
             "DELETE FROM {schema}.overflow WHERE graph IS NULL; DELETE FROM {schema}.roost_inferred; "
             "UPDATE {schema}.map SET ct = NULL WHERE ct IS NOT NULL");
}

Sql lock_out_writers_sql(const Mapping& mapping) {
  return mapping.sql("LOCK TABLE {}, {schema}.overflow, {schema}.map IN EXCLUSIVE MODE",
                     joined(subject_tables(mapping), ", "));
}

Sql truncate_sql(const Mapping& mapping, const std::string& table) {
  return "TRUNCATE ONLY " + mapping.qualified(table);
}

std::vector<Sql> delete_all_rows(Connection& connection, const Mapping& mapping) {
  std::vector<Sql> tables = tables_in_use(connection, mapping);
  for (const Sql& table : tables) connection.execute("DELETE FROM ONLY " + table);
  return tables;
}

void discard_unfinished_filling(Connection& connection, const Mapping& mapping) {
  const std::vector<Sql> tables = tables_in_use(connection, mapping);
  if (!tables.empty()) connection.execute("TRUNCATE ONLY " + joined(tables, ", ONLY "));
}

}  // namespace roost
