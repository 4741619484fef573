#include "tests/query/asking.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "core/rdf/writer.h"
#include "query/syntax/parser.h"

#include "tests/query/answer.h"

namespace roost::testing {

sparql::Query query_of(std::string_view text) {
  return sparql::parse_query(text, {{{"", "http://example.org/"},
                                     {"rdf", std::string(rdf::ns)},
                                     {"rdfs", std::string(rdfs::ns)},
                                     {"owl", std::string(owl::ns)},
                                     {"xsd", std::string(xsd::ns)}}});
}

std::string ask(TestStore& store, std::string_view text, const sparql::QueryOptions& options) {
  const sparql::Query query = query_of(text);
  AnswerCollector collector;
  run_query(store, query, options, collector);
  const Answer& answer = collector.answer();
  if (answer.boolean) return *answer.boolean ? "true" : "false";
  std::vector<std::string> lines;
  for (const Row& row : answer.rows) {
    std::string& line = lines.emplace_back();
    for (const std::optional<Term>& cell : row) {
      if (!line.empty()) line += ' ';
      if (cell && cell->kind != TermKind::blank) {
        append_turtle(line, view_of(*cell), query.prefixes);
      } else {
        line += cell ? "[]" : "-";
      }
    }
  }
  if (order_of(query) == nullptr) std::ranges::sort(lines);
  return fmt::format("{}", fmt::join(lines, " | "));
}

std::string sql_of(TestStore& store, std::string_view text, const sparql::QueryOptions& options) {
  return sparql::compile(query_of(text), {whole_pipeline(), store.mapping(), options, &store.connection()})
      .sql.text();
}

std::int64_t rows_read(TestStore& store, const std::string& sql) {
  Connection& connection = store.connection();
  const Transaction transaction(connection);
  const auto total = [&] {
    return connection
        .execute(
            "SELECT sum(pg_stat_get_xact_tuples_returned(oid)) FROM pg_class WHERE relnamespace = "
            "$1::regnamespace",
            {store.address().schema})
        .integer(0, 0);
  };
  const std::int64_t before = total();
  connection.execute("SET LOCAL max_parallel_workers_per_gather = 0; " + Sql::trusted(sql));
  return total() - before;
}

std::size_t occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

}  // namespace roost::testing
