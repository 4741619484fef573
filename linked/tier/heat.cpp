#include "linked/tier/heat.h"

#include <fmt/format.h>

#include <sstream>

#include "mapper/catalog/scripts.h"

namespace roost::tier {

void note_bucket_reads(Connection& connection, const std::string& schema,
                       const std::set<std::int32_t>& buckets) {
  if (buckets.empty()) return;
  try {
    connection.execute(
        format_sql("SET LOCAL synchronous_commit = off; SET LOCAL lock_timeout = 100; "
                   "INSERT INTO {}.roost_heat AS heat SELECT 'bucket', unnest('{{{}}}'::text[]), 1 "
                   "ON CONFLICT (kind, name) DO UPDATE SET reads = heat.reads + 1",
                   Identifier(schema), joined(buckets, ",")));
  } catch (const DatabaseError&) {
    // The answer is right without it.
  }
}

Census take_census(Connection& connection, const std::string& schema) {
  const Rows rows = connection.execute(fixed_statement(schema, "tier_census"),
                                       {Sql(Identifier(schema)).text(), std::to_string(periods_kept)});
  Census census;
  for (int row = 0; row < rows.size(); ++row) {
    const auto text = [&](int column) { return std::string(rows.text(row, column)); };
    Item& item =
        census.items.emplace_back(Item{text(0), text(1), static_cast<std::uint64_t>(rows.integer(row, 2))});
    census.entries.push_back({text(3), rows.integer(row, 4)});
    for (int axis = 0; axis < 3; ++axis)
      item.place.at(axis) = static_cast<double>(rows.integer(row, 5 + axis));
    std::istringstream history(text(8));
    for (double reads = 0; history >> reads;) item.history.push_back(reads);
  }
  return census;
}

void end_period(Connection& connection, const std::string& schema, const Census& census) {
  std::vector<Sql> rows;
  for (std::size_t at = 0; at < census.items.size(); ++at) {
    const Item& item = census.items[at];
    rows.push_back(format_sql("({kind}, {name}, {reads}, {reads}, {history})",
                              arg<"kind">(Literal(item.kind)), arg<"name">(Literal(item.name)),
                              arg<"reads">(census.entries[at].reads),
                              arg<"history">(Literal(fmt::format("{{{}}}", fmt::join(item.history, ","))))));
  }
  connection.execute(format_sql("LOCK {heat}; DELETE FROM {heat}; INSERT INTO {heat} VALUES {rows}",
                                arg<"heat">(format_sql("{}.roost_heat", Identifier(schema))),
                                arg<"rows">(joined(rows, ", "))));
}

}  // namespace roost::tier
