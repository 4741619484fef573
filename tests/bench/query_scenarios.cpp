#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <sstream>

#include "core/embedded/installation.h"
#include "query/syntax/parser.h"
#include "store/read/passes.h"
#include "tests/bench/bench_store.h"
#include "tests/bench/crowd.h"
#include "tests/bench/measuring.h"
#include "tests/bench/query_race.h"
#include "tests/bench/scenarios.h"
#include "tests/bench/virtuoso.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

// Row counts on LUBM(50) by query name: over the asserted triples, and with inference.
std::map<std::string, std::pair<std::int64_t, std::int64_t>> published_lubm_answers() {
  std::istringstream table(read_file(shared_data("lubm/answers.tsv")));
  std::string skipped;
  std::getline(table, skipped);
  std::map<std::string, std::pair<std::int64_t, std::int64_t>> answers;
  for (std::string query; table >> query;)
    table >> skipped >> skipped >> answers[query].first >> answers[query].second;
  return answers;
}

void report_compile_time(const std::vector<NamedQuery>& queries, const Mapping& mapping) {
  const sparql::Pipeline pipeline = store::query_pipeline({});
  double slowest = 0;
  for (const NamedQuery& query : queries) {
    slowest = std::max(slowest, median_milliseconds([&] {
                         compile(sparql::parse_query(query.text()), {pipeline, mapping});
                       }));
  }
  report_at_most("time to parse and compile the slowest LUBM query", slowest, 1, " ms");
}

void report_match_time(const BenchStore& store, const std::string& what, const std::string& subject,
                       const std::string& predicate) {
  const std::vector<std::string> command = {"match", subject, predicate, "*"};
  if (store.run(command).out.empty()) throw Error("`roost match` finds nothing about " + subject);
  report_at_most("a whole `roost match S P '*'` with " + what,
                 median_milliseconds([&] { store.run(command); }), 30, " ms");
}

}  // namespace

void bench_answers() {
  if (skips_without("lubm")) return;
  for (const char* multi : {"table", "array"}) {
    BenchStore store;
    const double load_seconds = store.load(fifty_universities(), {"--multi", multi}).seconds;
    report_at_most("time to infer, against the load", store.infer() / load_seconds, 1, "x");
    for (const auto& [query, expected] : published_lubm_answers()) {
      const auto rows =
          [&, file = shared_data("lubm/queries/" + query + ".rq")](std::vector<std::string> command) {
            command.insert(command.end(), {"--format", "tsv", "-f", file});
            return std::ranges::count(store.run(command).out, '\n') - 1;
          };
      require_count("asserted rows of " + query, rows({"query", "--asserted"}), expected.first);
      require_count("entailed rows of " + query, rows({"query"}), expected.second);
    }
    fmt::print("  All 14 queries have the published counts, asserted and entailed.\n");
  }
}

void bench_queries() {
  if (skips_without("lubm")) return;
  BenchStore store;
  const double load_seconds = store.load(fifty_universities()).seconds;
  report_at_most("time to infer, against the load", store.infer() / load_seconds, 1, "x");
  Virtuoso virtuoso;
  {
    const TempFolder folder;
    virtuoso.load(store.dump_with_inferred(folder / "entailed.nt"));
  }
  settle_disk(fifty_universities().ontology);
  RunningServer server({"serve", "--db", store.address().conninfo});
  SparqlClient roost(server.url("/sparql?"));
  SparqlClient peer(virtuoso.endpoint());
  const std::vector<NamedQuery> lubm = lubm_queries_in(shared_data("lubm/queries"));
  race_queries(lubm, roost, peer);
  report_compile_time(lubm, session_on(store).mapping());
  fmt::print("\n");
  race_queries(lubm_queries_in(source_path("tests/bench/queries")), roost, peer);
  press_with_crowd(server, lubm);
}

void bench_match() {
  const std::filesystem::path schemaorg = shared_data("ontologies/schemaorg-30.0.ttl");
  if (skips_without("lubm")) return;
  BenchStore universities;
  universities.load(fifty_universities());
  universities.infer();
  report_match_time(universities, "LUBM(50)", "<http://www.Department0.University0.edu/GraduateStudent7>",
                    ":memberOf");
  const std::vector<std::string> floor = {find_installation().program("psql"), "-Xc", "SELECT 1",
                                          universities.address().conninfo};
  fmt::print("  For comparison, a whole `psql -c 'SELECT 1'`: {:.2f} ms\n",
             median_milliseconds([&] { run_checked(floor); }));
  BenchStore vocabulary;
  vocabulary.run({"load", "--ontology", schemaorg, schemaorg});
  report_match_time(vocabulary, "Schema.org", "schema:Person", "rdfs:label");
}

}  // namespace roost::testing
