#include "loader/mend/vacuum.h"

#include "core/sql/array_text.h"
#include "loader/bulk/readiness.h"
#include "loader/check/misplaced_rows.h"
#include "loader/mend/mending.h"
#include "loader/write/mapping_change.h"
#include "loader/write/shortcuts.h"
#include "mapper/catalog/scripts.h"
#include "mapper/storage/rows/kept_counts.h"
#include "mapper/storage/rows/row_locations.h"
#include "mapper/storage/rows/value_census.h"
#include "mapper/storage/union_all.h"

namespace roost {
namespace {

// Selects the ids that users' foreign keys refer to. Their tables are locked, lest a new row be deleted in
// cascade.
Sql hold_foreign_references(Connection& connection, const Mapping& mapping) {
  std::vector<Sql> tables;
  std::vector<Sql> selects = {"SELECT NULL::bigint"};
  for (ForeignReference& reference : foreign_references(connection, mapping)) {
    tables.push_back(std::move(reference.table));
    selects.push_back(std::move(reference.ids));
  }
  if (!tables.empty()) {
    retry_until_locked(connection, [&] {
      connection.execute(format_sql("LOCK TABLE {} IN SHARE MODE", joined(tables, ", ")));
    });
  }
  return union_all_sql(selects);
}

std::uint64_t remove_empty_rows(StoreWriter& writer, const Sql& referred_to) {
  Connection& connection = writer.connection();
  const Rows rows =
      connection.execute(format_sql("SELECT unnest($1::bigint[]) EXCEPT ({}) ORDER BY 1", referred_to),
                         {number_array(find_misplaced_rows(connection, writer.mapping()).empty)});
  std::vector<ResourceId> ids;
  ids.reserve(rows.size());
  for (int row = 0; row < rows.size(); ++row) ids.push_back(rows.integer(row, 0));
  review_rows(writer, ids);
  return ids.size();
}

// Saved views and indexes hold the ids of the vocabulary alone, and look other IRIs up when they run.
void erase_unused_resources(StoreWriter& writer, const Sql& referred_to, VacuumOutcome& outcome) {
  const Mapping& mapping = writer.mapping();
  const Rows erased = writer.connection().execute(mapping.sql(
      "WITH erased AS (DELETE FROM {schema}.map m WHERE {location} IS NULL AND NOT EXISTS "
      "(SELECT FROM (({mentioned}) UNION ALL ({catalog}) UNION ALL ({theirs}) OFFSET 0) used(id) WHERE "
      "used.id = m.id) "
      "RETURNING starts_with(uri, '_:') AS is_blank) "
      "SELECT count(*) FILTER (WHERE NOT is_blank), count(*) FILTER (WHERE is_blank) FROM erased",
      arg<"location">(location_sql("m")), arg<"mentioned">(mentioned_ids_sql(mapping)),
      arg<"catalog">(fixed_statement(mapping.schema, "ids_in_catalog")), arg<"theirs">(referred_to)));
  outcome.iris = erased.integer(0, 0);
  outcome.blank_nodes = erased.integer(0, 1);
}

// Statistics quote values, so they are renewed too.
void reclaim_space(Connection& connection, const Mapping& mapping) {
  const Rows names =
      connection.execute(fixed_statement(mapping.schema, "tables_to_vacuum"), {mapping.schema});
  std::vector<Sql> tables;
  tables.reserve(names.size());
  for (int row = 0; row < names.size(); ++row) tables.push_back(mapping.qualified(names.text(row, 0)));
  connection.execute("VACUUM (ANALYZE, INDEX_CLEANUP ON) " + joined(tables, ", "));
}

}  // namespace

VacuumOutcome vacuum_store(StoreWriter& writer, Progress& progress) {
  VacuumOutcome outcome;
  if (writer.phase() == StorePhase::empty) return outcome;
  Connection& connection = writer.connection();
  make_ready(writer, 1, progress);
  if (!writer.mapping().indexes.empty()) writer.take_turn();
  const Sql referred_to = hold_foreign_references(connection, writer.mapping());
  outcome.rows = remove_empty_rows(writer, referred_to);
  outcome.marks = correct_overflow_marks(writer);
  renew_packing(writer);
  connection.execute((writer.mapping().may_read_counts ? recount_sql : fold_counts_sql)(writer.mapping()));
  writer.change_mapping(with_surveyed_vacancies(connection, writer.mapping()));
  // Whatever the statistics say, the ids in use must be read only once.
  connection.execute("SET LOCAL enable_nestloop = off");
  erase_unused_resources(writer, referred_to, outcome);
  // Writers and cached plans may hold an erased id.
  connection.execute(
      writer.mapping().sql("SET LOCAL enable_nestloop TO DEFAULT; SELECT {schema}.roost_purge_indexes(); "
                           "UPDATE {schema}.roost_store SET generation = generation + 1"));
  writer.commit();
  reclaim_space(connection, writer.mapping());
  return outcome;
}

}  // namespace roost
