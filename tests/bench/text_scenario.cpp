#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <regex>
#include <set>

#include "tests/bench/bench_store.h"
#include "tests/bench/measuring.h"
#include "tests/bench/query_race.h"
#include "tests/bench/scenarios.h"
#include "tests/bench/virtuoso.h"
#include "tests/support/running_server.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

// The searches that all three can do: in Lucene's syntax, and as Virtuoso and to_tsquery write them.
const std::map<std::string, std::pair<std::string, std::string>>& search_translations() {
  static const std::map<std::string, std::pair<std::string, std::string>> all = {
      {"engineer", {"'engineer'", "engineer"}},
      {"network", {"'network'", "network"}},
      {"smith", {"'smith'", "smith"}},
      {"network OR engineer", {"'network' OR 'engineer'", "network | engineer"}},
      {"network AND engineer", {"'network' AND 'engineer'", "network & engineer"}},
      {"network AND NOT engineer", {"'network' AND NOT 'engineer'", "network & !engineer"}},
      {"\"network engineer\"", {"'network engineer'", "network <-> engineer"}},
      {"engineer*", {"'engineer*'", "engineer:*"}}};
  return all;
}

// Replaces each text:query. Empty if one gives a score, or has no translation.
template <typename Translate>
std::string translated(std::string query, const Translate& translate) {
  static const std::regex search(R"((\?\w+) text:query \(?(:\w+)? ?(["'])(.*)\3\)? \.)");
  int number = 0;
  for (std::smatch found; std::regex_search(query, found, search);) {
    const auto words = search_translations().find(found[4]);
    if (words == search_translations().end()) return {};
    query.replace(found.position(), found.length(),
                  translate(found[1].str(), found[2].str(), words->second, ++number));
  }
  return query.find("text:query") == std::string::npos ? query : "";
}

std::string for_virtuoso(const std::string& query) {
  return translated(
      query, [](const std::string& subject, const std::string& property, const auto& words, int number) {
        return fmt::format("{0} {1} ?text{2} . ?text{2} bif:contains \"{3}\" .", subject,
                           property.empty() ? "?any" : property, number, words.first);
      });
}

// Roost's own SQL for the query, with a look-up in the GIN index in place of each of its searches.
std::string for_tsvector(const std::string& query, const BenchStore& store) {
  if (for_virtuoso(query).empty()) return {};
  std::string sql = store.run({"query", "--sql", query}).out;
  static const std::regex call(
      R"(roost\.text_hits\('[^']*', '[^']*', '([^']*)'(, predicates => (ARRAY\[[^\]]*\]::bigint\[\]))?\))");
  for (std::smatch found; std::regex_search(sql, found, call);) {
    sql.replace(
        found.position(), found.length(),
        fmt::format(
            "(SELECT subject, uri, predicate, 0::bigint AS digest, 0::float8 AS score FROM public.vectors "
            "WHERE vector @@ to_tsquery('simple', '{}') AND {})",
            search_translations().at(found[1]).second,
            found[3].matched ? "predicate = ANY (" + found[3].str() + ')' : "true"));
  }
  return sql;
}

double index_by_tsvector(Connection& connection) {
  const Stopwatch watch;
  connection.execute(
      "CREATE TABLE public.vectors AS SELECT s.id AS subject, s.uri, p.id AS predicate, "
      "to_tsvector('simple', "
      "t.object) AS vector "
      "FROM rdf.triples t JOIN rdf.map s ON s.uri = t.subject JOIN rdf.map p ON p.uri = t.predicate WHERE "
      "t.datatype IS NOT NULL;"
      "CREATE INDEX ON public.vectors USING gin (vector); ANALYZE public.vectors; SET enable_mergejoin = "
      "off");
  return watch.seconds();
}

std::size_t rows_streamed(Connection& connection, const std::string& sql) {
  std::size_t rows = 0;
  connection.stream(Sql::trusted(sql), [&](const Fields&) { ++rows; });
  return rows;
}

struct TextTimes {
  std::vector<double> roost;  // these three on the queries that all can do
  std::vector<double> virtuoso;
  std::vector<double> tsvector;
  std::map<std::string, double> by_name;
};

void race_text_query(const std::filesystem::path& file, const BenchStore& store, SparqlClient& roost,
                     SparqlClient& peer, Connection& connection, TextTimes& times) {
  const std::string query = read_file(file);
  std::vector<std::string> rows = csv_rows(roost.csv(query));
  const double own = times.by_name[file.stem()] = median_milliseconds([&] { roost.csv(query); });
  fmt::print("  {:<10}{:>8}{:>10.2f}", file.stem().string(), rows.size(), own);
  if (const std::string theirs = for_virtuoso(query); !theirs.empty()) {
    std::vector<std::string> their_rows = csv_rows(peer.csv(theirs));
    std::ranges::sort(rows);
    std::ranges::sort(their_rows);
    if (rows != their_rows)
      throw Error(fmt::format("Roost's {} rows are not Virtuoso's {}", rows.size(), their_rows.size()));
    const std::string sql = for_tsvector(query, store);
    require_count("rows by tsvector", static_cast<std::int64_t>(rows_streamed(connection, sql)),
                  std::ssize(rows));
    times.roost.push_back(own);
    fmt::print("{:>10.2f}", times.virtuoso.emplace_back(median_milliseconds([&] { peer.csv(theirs); })));
    fmt::print("{:>10.2f}",
               times.tsvector.emplace_back(median_milliseconds([&] { rows_streamed(connection, sql); })));
  }
  fmt::print("\n");
}

}  // namespace

void bench_text() {
  const Dataset data = generated_universities({.count = 10, .texts = true});
  BenchStore store;
  store.load(data, {"--ontology", source_path(university_text_ontology)});
  settle_disk(data.ontology);
  const Stopwatch indexing;
  const ProcessResult made = store.run({"index", "text"});
  const double own_seconds = indexing.seconds();
  fmt::print("  roost index text: {:.2f} s\n    | {}", own_seconds, made.err);

  Virtuoso virtuoso;
  virtuoso.load(data);
  const Stopwatch peer_indexing;
  virtuoso.sql(
      "DB.DBA.RDF_OBJ_FT_RULE_ADD(null, null, 'All'); DB.DBA.VT_INC_INDEX_DB_DBA_RDF_OBJ(); checkpoint;");
  const double peer_seconds = peer_indexing.seconds();
  Connection connection(store.address().conninfo);
  fmt::print("  Virtuoso's text index: {:.2f} s; tsvectors and their GIN index: {:.2f} s\n", peer_seconds,
             index_by_tsvector(connection));
  connection.execute("VACUUM public.vectors");
  settle_disk(data.ontology);

  const RunningServer server({"serve", "--db", store.address().conninfo});
  SparqlClient roost(server.url("/sparql?"));
  SparqlClient peer(virtuoso.endpoint());
  TextTimes times;
  fmt::print("  {:<10}{:>8}{:>10}{:>10}{:>10}\n", "query, ms", "rows", "Roost", "Virtuoso", "tsvector");
  for (const std::filesystem::path& file : std::set<std::filesystem::path>(
           std::filesystem::directory_iterator(source_path("examples/text-search")), {}))
    race_text_query(file, store, roost, peer, connection, times);
  fmt::print("  geometric mean{:>14.2f}{:>10.2f}{:>10.2f}\n", geometric_mean(times.roost),
             geometric_mean(times.virtuoso), geometric_mean(times.tsvector));
  const double ranking = median_milliseconds([&] {
    rows_streamed(connection,
                  "SELECT subject FROM public.vectors, to_tsquery('simple', 'network') q WHERE vector @@ q "
                  "ORDER BY ts_rank(vector, q) DESC LIMIT 10");
  });
  fmt::print("  The ten best by ts_rank: {:.2f} ms\n", ranking);
  report_at_least("speed against Virtuoso", geometric_mean(times.virtuoso) / geometric_mean(times.roost), 2,
                  "x");
  report_at_most("the slowest of queries 9 to 11",
                 std::max({times.by_name["q09"], times.by_name["q10"], times.by_name["q11"]}), 100, " ms");
  report_at_least("the ten best against ts_rank", ranking / times.by_name["q20"], 5, "x");
  report_at_most("time to build the index, against Virtuoso", own_seconds / peer_seconds, 1, "x");
}

}  // namespace roost::testing
