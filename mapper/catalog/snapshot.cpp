#include "mapper/catalog/snapshot.h"

#include <fmt/core.h>

#include "core/pg/quoting.h"

namespace roost {

// The lock comes before the first query fixes the snapshot: a change of layout holds it until it commits.
std::vector<BatchStep> snapshot_steps(const std::string& schema) {
  return {{"BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"},
          {fmt::format("LOCK TABLE {}.roost_store IN ACCESS SHARE MODE", quote_identifier(schema))}};
}

std::string snapshot_sql(const std::string& schema) {
  const std::vector<BatchStep> steps = snapshot_steps(schema);
  return steps[0].text + "; " + steps[1].text;
}

Snapshot::Snapshot(Connection& connection, const std::string& schema) {
  try {
    transaction_.emplace(connection, snapshot_sql(schema));
  } catch (const DatabaseError& error) {
    if (error.sqlstate() != "42P01" && error.sqlstate() != "3F000") throw;
    throw Error(fmt::format(
        "there is no Roost store in schema \"{}\" yet: run `roost load` first, or name another with --schema",
        schema));
  }
  catalog_ = read_catalog(connection, schema);

  const Rows unfinished = connection.execute(fmt::format(
      "SELECT count(*), min(path) FROM {} WHERE finished_at IS NULL", mapping().qualified("roost_ledger")));
  if (const std::int64_t count = unfinished.integer(0, 0); count > 0) {
    const std::string_view path = unfinished.text(0, 1);
    unfinished_note_ = fmt::format(
        "a load is unfinished ({}{}), so data may be missing; if it is not running, repeat its command to "
        "resume",
        path == "-" ? "standard input" : path, count > 1 ? fmt::format(" and {} more", count - 1) : "");
  }
}

}  // namespace roost
