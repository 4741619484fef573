#include "loader/write/shortcuts.h"

#include "loader/write/indexing.h"
#include "loader/write/mapping_change.h"
#include "mapper/catalog/scripts.h"
#include "mapper/planning/packing.h"
#include "mapper/storage/packed_copy.h"
#include "mapper/storage/rows/table_changes.h"
#include "mapper/storage/table_scans.h"

namespace roost {
namespace {

Mapping with_present_packing(Connection& connection, const Mapping& mapping) {
  const Rows estimates = connection.execute(fixed_statement(mapping.schema, "class_table_rows"));
  std::vector<std::uint64_t> rows(mapping.tables.size());
  for (int row = 0; row < estimates.size(); ++row) {
    const auto table = static_cast<std::size_t>(estimates.integer(row, 0));
    if (table < rows.size() && mapping.tables[table].populated) rows[table] = estimates.integer(row, 1) + 1;
  }
  return with_packing(mapping, rows);
}

void index_and_analyze_copy(Connection& connection, const Mapping& mapping) {
  create_missing_indexes(connection, mapping);
  if (mapping.has_packed_copy())
    connection.execute("ANALYZE (SKIP_LOCKED) " + mapping.qualified(packed_table));
}

}  // namespace

Mapping with_packing_for(Mapping mapping, const Profile& profile) {
  std::vector<std::uint64_t> rows(mapping.tables.size());
  for (TypeSetId id = 0; id < profile.rows.size(); ++id)
    rows[mapping.type_sets[id].table] += profile.rows[id];
  return with_packing(std::move(mapping), rows);
}

void renew_packing(StoreWriter& writer) {
  Mapping next = with_present_packing(writer.connection(), writer.mapping());
  if (next == writer.mapping()) return;
  writer.plan_freely();
  writer.change_mapping(std::move(next));
  index_and_analyze_copy(writer.connection(), writer.mapping());
}

// It is not serializable, since it must copy what writers have committed while it waited for them.
void try_renewing_packing(Connection& connection, const std::string& schema, LayoutObserver& observer) {
  try {
    Transaction transaction(
        connection,
        format_sql(
            "BEGIN ISOLATION LEVEL READ COMMITTED; {brief}; SET LOCAL roost.writer = on; "
            "LOCK TABLE {schema}.map IN ROW EXCLUSIVE MODE; SELECT FROM {schema}.roost_store FOR UPDATE",
            arg<"brief">(brief_lock_timeout_sql()), arg<"schema">(Identifier(schema))));
    const Catalog catalog = read_catalog(connection, schema);
    if (catalog.phase != StorePhase::ready) return;
    const Mapping& before = catalog.mapping;
    if (const Mapping next = with_present_packing(connection, before); next != before) {
      apply_mapping_change(connection, before, next, plan_migration(&before, next), observer);
      index_and_analyze_copy(connection, next);
    } else if (before.has_packed_copy()) {
      create_missing_indexes(connection, before);
    }
    transaction.commit();
  } catch (const DatabaseError& error) {
    if (!is_lock_timeout(error) && error.sqlstate() != "40P01" && error.sqlstate() != "42501") throw;
  }
}

void add_shortcuts(Connection& connection, const Mapping& mapping, LayoutObserver& observer) {
  connection.execute(lock_out_writers_sql(mapping) + mapping.sql("; ANALYZE {schema}.overflow"));
  const Mapping next = with_surveyed_vacancies(connection, with_present_packing(connection, mapping));
  if (next == mapping) return;
  apply_mapping_change(connection, mapping, next, plan_migration(&mapping, next), observer);
  index_and_analyze_copy(connection, next);
}

Mapping with_surveyed_vacancies(Connection& connection, Mapping mapping) {
  for (TableIndex index = 0; index < mapping.tables.size(); ++index) {
    ClassTable& table = mapping.tables[index];
    table.vacant.clear();
    if (!table.populated || table.properties.empty()) continue;
    std::vector<Sql> counts;
    for (const PropertyIndex property : table.properties)
      counts.push_back(format_sql("count({})", value_columns(mapping.properties[property], "r").value));
    // A row policy may hide the only value.
    const Rows found = connection.execute(
        format_sql("SELECT {}, row_security_active({}) FROM {} r", joined(counts, ", "),
                   Literal(mapping.qualified(table.name).text()), own_rows_sql(mapping, index)));
    if (found.boolean(0, static_cast<int>(counts.size()))) continue;
    for (std::size_t at = 0; at < counts.size(); ++at) {
      if (found.integer(0, static_cast<int>(at)) == 0) table.vacant.push_back(table.properties[at]);
    }
  }
  keep_useful_vacancies(mapping);
  return mapping;
}

}  // namespace roost
