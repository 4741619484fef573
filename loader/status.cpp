#include "loader/status.h"

#include <fmt/core.h>

#include <algorithm>

#include "mapper/catalog/snapshot.h"
#include "mapper/values/value_sql.h"

namespace roost {
namespace {

std::uint64_t count_at(const Rows& rows, int row, int column) {
  return static_cast<std::uint64_t>(rows.integer(row, column));
}

void count_class_table(Connection& connection, const ClassTable& table, StoreStatus& status) {
  const Mapping& mapping = status.mapping;
  std::string values = "0";
  for (const PropertyIndex index : table.properties) {
    const MappedProperty& property = mapping.properties[index];
    values +=
        fmt::format(fmt::runtime(property.storage == Storage::array ? " + coalesce(sum(cardinality({})), 0)"
                                                                    : " + count({})"),
                    value_columns(property, "r").value);
  }
  const Rows rows = connection.execute(fmt::format(
      "SELECT r.type_set, count(*), {} FROM ONLY {} r GROUP BY 1", values, mapping.qualified(table.name)));
  StoreStatus::Table counted{table.name, table.classes.size() > 1 ? "combination" : "class"};
  for (int row = 0; row < rows.size(); ++row) {
    counted.rows += count_at(rows, row, 1);
    status.statements +=
        count_at(rows, row, 1) * mapping.type_sets.at(count_at(rows, row, 0)).asserted.size() +
        count_at(rows, row, 2);
  }
  status.tables.push_back(counted);
}

void count_overflow_rows(Connection& connection, StoreStatus& status) {
  const Mapping& mapping = status.mapping;
  const Rows rows = connection.execute(fmt::format(
      "SELECT {}(predicate), cause, count(*) FROM {} GROUP BY predicate, cause ORDER BY 3 DESC, 1, 2",
      mapping.qualified("uri_of"), mapping.qualified("overflow")));
  for (int row = 0; row < rows.size(); ++row) {
    status.overflow.push_back({std::string(rows.text(row, 0)),
                               static_cast<OverflowCause>(rows.integer(row, 1)), count_at(rows, row, 2)});
    status.statements += status.overflow.back().count;
  }
  const Rows totals = connection.execute(
      fmt::format("SELECT (SELECT count(*) FROM {}), (SELECT count(DISTINCT graph) FROM {})",
                  mapping.qualified("map"), mapping.qualified("overflow")));
  status.resources = count_at(totals, 0, 0);
  status.named_graphs = count_at(totals, 0, 1);
}

void count_data(Connection& connection, StoreStatus& status) {
  const Mapping& mapping = status.mapping;
  for (const ClassTable& table : mapping.tables) {
    if (table.populated) count_class_table(connection, table, status);
  }
  for (const MappedProperty& property : mapping.properties) {
    if (!property.populated) continue;
    const std::uint64_t rows =
        count_at(connection.execute("SELECT count(*) FROM " + mapping.qualified(property.table_name)), 0, 0);
    status.tables.push_back({property.table_name, "side table", rows});
    status.statements += rows;
  }
  std::erase_if(status.tables, [](const StoreStatus::Table& table) { return table.rows == 0; });
  std::ranges::stable_sort(status.tables, std::greater<>(), &StoreStatus::Table::rows);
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
  StoreStatus status{.mapping = snapshot.mapping()};
  status.server_version =
      connection.execute("SELECT split_part(current_setting('server_version'), ' ', 1)").text(0, 0);
  // Until a first load has filled its tables, they are locked and none of their rows count.
  if (snapshot.phase() == StorePhase::indexing || snapshot.phase() == StorePhase::ready)
    count_data(connection, status);

  const Rows inputs = connection.execute(
      fmt::format("SELECT path, durable_statements, finished_at IS NULL FROM {} ORDER BY path",
                  status.mapping.qualified("roost_ledger")));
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
