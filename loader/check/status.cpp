#include "loader/check/status.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/sql/format.h"
#include "loader/write/statistics.h"
#include "mapper/catalog/snapshot.h"
#include "mapper/storage/packed_copy.h"
#include "mapper/storage/table_scans.h"
#include "mapper/storage/value_sql.h"

namespace roost {
namespace {

std::uint64_t count_at(const Rows& rows, int row, int column) {
  return static_cast<std::uint64_t>(rows.integer(row, column));
}

void count_class_table(Connection& connection, TableIndex number, StoreStatus& status) {
  const Mapping& mapping = status.mapping;
  const ClassTable& table = mapping.tables[number];
  Sql values = "0";
  for (const PropertyIndex index : table.properties)
    values += " + " + value_count_sql(mapping.properties[index], "r");
  const Rows rows = connection.execute(format_sql("SELECT r.type_set, count(*), {} FROM {} r GROUP BY 1",
                                                  values, own_rows_sql(mapping, number)));
  StoreStatus::Table counted{table.name, table.classes.size() > 1 ? "combination" : "class"};
  for (int row = 0; row < rows.size(); ++row) {
    counted.rows += count_at(rows, row, 1);
    status.statements +=
        count_at(rows, row, 1) * mapping.type_sets.at(count_at(rows, row, 0)).asserted.size() +
        count_at(rows, row, 2);
  }
  status.tables.push_back(counted);
  if (!table.packed) return;
  ++status.packed_tables;
  status.packed_rows += counted.rows;
}

void count_overflow_rows(Connection& connection, StoreStatus& status) {
  const Mapping& mapping = status.mapping;
  const Rows rows =
      connection.execute(mapping.sql("SELECT {schema}.uri_of(predicate), cause, count(*) FROM "
                                     "{schema}.overflow GROUP BY predicate, cause ORDER BY 3 DESC, 1, 2"));
  for (int row = 0; row < rows.size(); ++row) {
    status.overflow.push_back({std::string(rows.text(row, 0)),
                               static_cast<OverflowCause>(rows.integer(row, 1)), count_at(rows, row, 2)});
    status.statements += status.overflow.back().count;
  }
  const Rows totals = connection.execute(mapping.sql(
      "SELECT (SELECT count(*) FROM {schema}.map), (SELECT count(DISTINCT graph) FROM {schema}.overflow)"));
  status.resources = count_at(totals, 0, 0);
  status.named_graphs = count_at(totals, 0, 1);
}

void count_data(Connection& connection, StoreStatus& status) {
  const Mapping& mapping = status.mapping;
  for (TableIndex table = 0; table < mapping.tables.size(); ++table) {
    if (mapping.tables[table].populated) count_class_table(connection, table, status);
  }
  for (const MappedProperty& property : mapping.properties) {
    if (!property.populated) continue;
    const std::uint64_t rows =
        count_at(connection.execute("SELECT count(*) FROM " + side_rows_sql(mapping, property)), 0, 0);
    status.tables.push_back({property.table_name, "side table", rows});
    status.statements += rows;
  }
  std::erase_if(status.tables, [](const StoreStatus::Table& table) { return table.rows == 0; });
  std::ranges::stable_sort(status.tables, std::greater<>(), &StoreStatus::Table::rows);
  if (mapping.has_packed_copy()) {
    status.packed_bytes = count_at(
        connection.execute("SELECT pg_total_relation_size($1)", {mapping.qualified(packed_table).text()}), 0,
        0);
  }
  count_overflow_rows(connection, status);
  status.inferred = count_inferred_facts(connection, mapping);
  status.bytes =
      count_at(connection.execute(
                   "SELECT sum(pg_total_relation_size(c.oid)) FROM pg_class c "
                   "JOIN pg_namespace n ON n.oid = c.relnamespace WHERE n.nspname = $1 AND c.relkind = 'r'",
                   {mapping.schema}),
               0, 0);
}

}  // namespace

StoreStatus read_status(Connection& connection, const std::string& schema) {
  const Snapshot snapshot(connection, schema);
  StoreStatus status{.mapping = snapshot.mapping(), .format = snapshot.format()};
  status.server_version =
      connection.execute("SELECT split_part(current_setting('server_version'), ' ', 1)").text(0, 0);
  // Until a first load has filled its tables, they are locked and none of their rows count.
  if (snapshot.phase() == StorePhase::indexing || snapshot.phase() == StorePhase::ready)
    count_data(connection, status);

  status.lacks_statistics = lacks_statistics(connection, schema);
  const Rows inputs = connection.execute(status.mapping.sql(
      "SELECT path, durable_statements, finished_at IS NULL FROM {schema}.roost_ledger ORDER BY path"));
  for (int row = 0; row < inputs.size(); ++row) {
    if (inputs.boolean(row, 2)) {
      status.unfinished_inputs.push_back({std::string(inputs.text(row, 0)), count_at(inputs, row, 1)});
    } else {
      ++status.finished_inputs;
    }
  }
  return status;
}

}  // namespace roost
