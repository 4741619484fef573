#include "mapper/catalog/snapshot.h"

#include <fmt/core.h>

#include "core/sql/format.h"

namespace roost {

// The lock comes before the first query fixes the snapshot: a change of layout holds it until it commits.
std::vector<BatchStep> snapshot_steps(const std::string& schema) {
  return {{"BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"},
          {format_sql("LOCK TABLE {}.roost_store IN ACCESS SHARE MODE", Identifier(schema))}};
}

Sql snapshot_sql(const std::string& schema) {
  const std::vector<BatchStep> steps = snapshot_steps(schema);
  return steps[0].text + "; " + steps[1].text;
}

Sql lock_out_readers_sql(const std::string& schema) {
  return format_sql("LOCK TABLE {}.roost_store", Identifier(schema));
}

NotFoundError missing_store(const std::string& schema) {
  return NotFoundError(fmt::format(
      "there is no Roost store in schema \"{}\" yet: run `roost load` first, or name another with --schema",
      schema));
}

bool means_missing_store(const DatabaseError& error) {
  return error.sqlstate() == "42P01" || error.sqlstate() == "3F000";
}

Snapshot::Snapshot(Connection& connection, const std::string& schema) {
  try {
    transaction_.emplace(connection, snapshot_sql(schema));
  } catch (const DatabaseError& error) {
    if (!means_missing_store(error)) throw;
    throw missing_store(schema);
  }
  catalog_ = read_catalog(connection, schema);

  const Rows unfinished = connection.execute(
      mapping().sql("SELECT count(*), min(path) FROM {schema}.roost_ledger WHERE finished_at IS NULL"));
  if (const std::int64_t count = unfinished.integer(0, 0); count > 0) {
    const std::string_view path = unfinished.text(0, 1);
    unfinished_note_ = fmt::format(
        "a load is unfinished ({}{}), so data may be missing; if it is not running, repeat its command to "
        "resume",
        path == "-" ? "standard input" : path, count > 1 ? fmt::format(" and {} more", count - 1) : "");
  }
}

}  // namespace roost
