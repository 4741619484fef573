#include <fmt/core.h>

#include "core/pg/connection.h"
#include "tests/bench/bench_store.h"
#include "tests/bench/measuring.h"
#include "tests/bench/scenarios.h"
#include "tests/bench/virtuoso.h"
#include "tests/support/shared_data.h"
#include "tests/support/test_database.h"

namespace roost::testing {
namespace {

std::vector<std::string> small_budget() { return {"--memory", "256M", "--cache", "256M"}; }

double seconds_to_add(const Dataset& base, const Dataset& addition) {
  BenchStore store;
  store.load(base);
  const double seconds = store.load(addition).seconds;
  store.require_triples(triples_together(base, addition));
  return seconds;
}

}  // namespace

void bench_load() {
  const Dataset data = fifty_universities();
  const double peer_seconds = Virtuoso().load(data);
  BenchStore store;
  fmt::print("  Creating and starting Roost's store: {:.2f} s (left out, like Virtuoso's start)\n",
             store.creation_seconds());
  const LoadFigures figures = store.load(data);
  store.require_triples(data.triples);
  report_at_least("speed against Virtuoso", peer_seconds / figures.seconds, 3, "x");
  report_at_most("size of a triple, with indexes",
                 static_cast<double>(store.bytes()) / static_cast<double>(data.triples), 100, " bytes");
  report_at_most("the loader's peak memory", mebibytes(figures.peak_memory_bytes), 1280, " MiB");
}

// Both sizes come from the generator, so that size and budget are all that differs.
void bench_scale() {
  const Dataset small = generated_universities({.count = 50});
  const Dataset large = generated_universities({.count = 500});
  const double small_rate = static_cast<double>(small.triples) / load_afresh(small).seconds;
  const LoadFigures figures = load_afresh(large, small_budget());
  const double large_rate = static_cast<double>(large.triples) / figures.seconds;
  report_at_least("triples a second, against a tenth of the data at the default budget",
                  100 * large_rate / small_rate, 60, "%");
  report_at_most("the loader's peak memory", mebibytes(figures.peak_memory_bytes), 1024, " MiB");
}

void bench_shuffled() {
  const Dataset ordered = fifty_universities();
  const Dataset disordered = shuffled(ordered);
  for (const std::vector<std::string>& budget : {std::vector<std::string>(), small_budget()}) {
    const double ordered_seconds = load_afresh(ordered, budget).seconds;
    report_at_most("time against ordered input", load_afresh(disordered, budget).seconds / ordered_seconds, 4,
                   "x");
  }
}

void bench_increment() {
  const Dataset addition = further_university();
  const double to_small = seconds_to_add(one_university(), addition);
  const double to_large = seconds_to_add(fifty_universities(), addition);
  // A cost in proportion to the store would give 50. Deeper, colder indexes justify some of the rest.
  report_at_most("time to add to fifty universities, against adding to one", to_large / to_small, 3, "x");
}

// The budget is small enough for both sizes to fill it; any growth beyond it is the reader's.
void bench_turtle() {
  const std::vector<std::string> budget = {"--memory", "64M", "--cache", "32M"};
  const LoadFigures small = load_afresh(generated_universities({.count = 25, .turtle = true}), budget);
  const LoadFigures large = load_afresh(generated_universities({.count = 100, .turtle = true}), budget);
  report_at_most("peak memory for four times the input",
                 mebibytes(large.peak_memory_bytes) / mebibytes(small.peak_memory_bytes), 1.25, "x");
}

void bench_schemaorg() {
  constexpr std::int64_t published_triples = 17'949;  // as Raptor counts this release
  const std::filesystem::path file = shared_data("ontologies/schemaorg-30.0.ttl");
  if (!std::filesystem::exists(file)) return fmt::print("  SKIPPED: needs {}\n", file.string());
  const TestDatabase database;
  // The one setting in which the tests' server differs from a default one.
  Connection superuser(database.superuser_conninfo());
  superuser.execute("ALTER SYSTEM RESET fsync");
  superuser.execute("SELECT pg_reload_conf()");
  settle_disk(file);

  const Stopwatch watch;
  const ProcessResult result =
      run_checked({roost_program(), "load", "--db", database.conninfo(), "--ontology", file, file});
  const double seconds = watch.seconds();
  fmt::print("{}", result.err);
  const std::string dumped =
      run_pipeline(R"("$1" dump --db "$2" | wc -l)", {roost_program(), database.conninfo()});
  require_count("triples in Roost's dump", std::stoll(dumped), published_triples);
  report_at_most("time until ready", seconds, 10, " s");
}

}  // namespace roost::testing
