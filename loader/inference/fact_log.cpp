#include "loader/inference/fact_log.h"

#include <fmt/core.h>

namespace roost {

FactLog::FactLog(Connection& connection, const Mapping& mapping, const std::string& name, Indexes indexes)
    : connection_(connection), table_("pg_temp." + name) {
  std::string sql =
      fmt::format("CREATE TABLE {0} (round integer, LIKE {1}, rule integer); CREATE INDEX ON {0} (round);",
                  table_, mapping.qualified("roost_inferred"));
  if (indexes == Indexes::by_resource_too)
    sql +=
        fmt::format("CREATE INDEX ON {0} (subject, predicate, object); CREATE INDEX ON {0} (object)", table_);
  connection.execute(sql);
}

FactLog::Slice FactLog::round(int number) const { return slice(fmt::format("r.round = {}", number)); }

FactLog::Slice FactLog::all() const { return slice("r.round >= 0"); }

void FactLog::drop() const { connection_.execute("DROP TABLE " + table_); }

FactLog::Slice FactLog::slice(std::string condition) const {
  const Rows rows = connection_.execute(
      fmt::format("SELECT predicate, object IS NULL, CASE predicate WHEN {} THEN object END, count(*) "
                  "FROM {} r WHERE {} GROUP BY 1, 2, 3",
                  member_of_class, table_, condition));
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
