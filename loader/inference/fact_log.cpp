#include "loader/inference/fact_log.h"

#include "core/sql/format.h"

namespace roost {

FactLog::FactLog(Connection& connection, const Mapping& mapping, const Sql& name, Indexes indexes)
    : connection_(connection), table_("pg_temp." + name) {
  Sql sql = mapping.sql(
      "CREATE TABLE {table} (round integer, LIKE {schema}.roost_inferred, rule integer); CREATE INDEX ON "
      "{table} (round);",
      arg<"table">(table_));
  if (indexes == Indexes::by_resource_too)
    sql +=
        format_sql("CREATE INDEX ON {table} (subject, predicate, object); CREATE INDEX ON {table} (object)",
                   arg<"table">(table_));
  connection.execute(sql);
}

FactLog::Slice FactLog::round(int number) const { return slice(format_sql("r.round = {}", number)); }

FactLog::Slice FactLog::all() const { return slice("r.round >= 0"); }

void FactLog::drop() const { connection_.execute("DROP TABLE " + table_); }

FactLog::Slice FactLog::slice(Sql condition) const {
  const Rows rows = connection_.execute(format_sql(
      "SELECT predicate, object IS NULL, CASE predicate WHEN {member_of_class} THEN object END, count(*) "
      "FROM {table} r WHERE {condition} GROUP BY 1, 2, 3",
      arg<"member_of_class">(member_of_class), arg<"table">(table_), arg<"condition">(condition)));
  Slice result{table_, std::move(condition)};
  for (int row = 0; row < rows.size(); ++row) {
    result.kinds.push_back({rows.integer(row, 0), rows.boolean(row, 1), rows.integer(row, 2),
                            static_cast<std::uint64_t>(rows.integer(row, 3))});
  }
  return result;
}

std::uint64_t FactLog::Slice::count() const {
  std::uint64_t sum = 0;
  for (const Kind& kind : kinds) sum += kind.count;
  return sum;
}

std::uint64_t FactLog::Slice::count(const FactSources& sources, const Atom& atom) const {
  std::uint64_t sum = 0;
  for (const Kind& kind : kinds) {
    if (sources.matches(atom, kind.predicate, kind.is_literal, kind.class_id)) sum += kind.count;
  }
  return sum;
}

FactSource FactLog::Slice::facts(const FactSources& sources, const Atom& atom) const {
  FactSource source = sources.listed(table, atom);
  source.conditions.push_back(condition);
  return source;
}

}  // namespace roost
