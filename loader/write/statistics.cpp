#include "loader/write/statistics.h"

#include "mapper/catalog/own_objects.h"
#include "mapper/catalog/scripts.h"

namespace roost {
namespace {

struct StatisticsState {
  bool are_missing = false;
  bool can_be_gathered = false;
};

StatisticsState read_state(Connection& connection, const std::string& schema) {
  const Rows rows = connection.execute(fixed_statement(schema, "lacks_statistics"));
  return rows.size() == 0 ? StatisticsState() : StatisticsState{rows.boolean(0, 0), rows.boolean(0, 1)};
}

}  // namespace

Sql analysis_target(const Connection& connection, const Sql& table) {
  return connection.server_version() >= 180000 ? "ONLY " + table : table;
}

bool lacks_statistics(Connection& connection, const std::string& schema) {
  return read_state(connection, schema).are_missing;
}

void make_up_for_missing_statistics(Connection& connection, const std::string& schema, const Notify& notify) {
  const StatisticsState state = read_state(connection, schema);
  if (!state.are_missing || !state.can_be_gathered) return;
  if (notify) notify("the store has no statistics, as after a restore; gathering them");
  // `thing` comes last, so that an analysis that is cut short is noticed again.
  const Rows tables = connection.execute(
      format_sql("SELECT relname FROM ({}) AS ours WHERE relkind = 'r' ORDER BY relname = 'thing'",
                 own_relations_sql(schema)));
  std::vector<Sql> targets;
  targets.reserve(tables.size());
  for (int row = 0; row < tables.size(); ++row)
    targets.push_back(analysis_target(
        connection, format_sql("{}.{}", Identifier(schema), Identifier(tables.text(row, 0)))));
  connection.execute("ANALYZE (SKIP_LOCKED) " + joined(targets, ", "));
}

}  // namespace roost
