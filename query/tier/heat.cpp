#include "query/tier/heat.h"

#include <fmt/format.h>

#include <sstream>

#include "core/pg/quoting.h"

namespace roost::tier {
namespace {

// A read of a bucket takes all of its pages. The count of a table falls when statistics are reset.
constexpr std::string_view census_sql = R"(
WITH item(kind, name, bytes, tablespace, reads, pages, s, p, o) AS (
  SELECT 'bucket', id::text, octet_length(tree), CASE WHEN hot THEN 'hot' ELSE 'cold' END, NULL::bigint, 1::bigint,
         low_s, low_p, low_o
  FROM {0}.roost_bucket JOIN {0}.roost_bucket_tree USING (id)
  UNION ALL
  SELECT CASE relkind WHEN 'r' THEN 'table' ELSE 'index' END, relname, bytes, spcname,
         pg_stat_get_blocks_fetched(c.oid) + pg_stat_get_blocks_fetched(reltoastrelid), bytes / 8192, 0, 0, 0
  FROM pg_class c CROSS JOIN pg_table_size(c.oid) AS bytes
  JOIN pg_tablespace t ON t.oid = coalesce(nullif(reltablespace, 0),
                                           (SELECT dattablespace FROM pg_database WHERE datname = current_database()))
  WHERE relnamespace = $1::regnamespace AND relkind IN ('r', 'i') AND relname NOT IN ('roost_bucket_hot', 'roost_bucket_cold')
    AND pg_has_role(relowner, 'USAGE') AND pg_relation_size(c.oid) > 0
)
SELECT kind, name, bytes, tablespace, total, s, p, o, array_to_string(
  (CASE WHEN total >= reads_before THEN total - reads_before ELSE total END::float8 / greatest(pages, 1) || history)[:{1}], ' ')
FROM item LEFT JOIN {0}.roost_heat heat USING (kind, name), coalesce(item.reads, heat.reads, 0) AS total
ORDER BY kind, name)";

}  // namespace

void note_bucket_reads(Connection& connection, const std::string& schema,
                       const std::set<std::int32_t>& buckets) {
  if (buckets.empty()) return;
  try {
    connection.execute(
        fmt::format("SET LOCAL synchronous_commit = off; SET LOCAL lock_timeout = 100; "
                    "INSERT INTO {}.roost_heat AS heat SELECT 'bucket', unnest('{{{}}}'::text[]), 1 "
                    "ON CONFLICT (kind, name) DO UPDATE SET reads = heat.reads + 1",
                    quote_identifier(schema), fmt::join(buckets, ",")));
  } catch (const DatabaseError&) {
    // The answer is right without it.
  }
}

Census take_census(Connection& connection, const std::string& schema) {
  const Rows rows = connection.execute(fmt::format(census_sql, quote_identifier(schema), periods_kept),
                                       {quote_identifier(schema)});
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
  std::vector<std::string> rows;
  for (std::size_t at = 0; at < census.items.size(); ++at) {
    const Item& item = census.items[at];
    rows.push_back(fmt::format("('{0}', {1}, {2}, {2}, '{{{3}}}')", item.kind, quote_literal(item.name),
                               census.entries[at].reads, fmt::join(item.history, ",")));
  }
  connection.execute(
      fmt::format("LOCK {0}.roost_heat; DELETE FROM {0}.roost_heat; INSERT INTO {0}.roost_heat VALUES {1}",
                  quote_identifier(schema), fmt::join(rows, ", ")));
}

}  // namespace roost::tier
