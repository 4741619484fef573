#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "tests/bench/bench_store.h"
#include "tests/bench/measuring.h"
#include "tests/bench/scenarios.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

// Row counts over the asserted triples of LUBM(50), by query name.
std::map<std::string, std::int64_t> published_lubm_answers() {
  std::istringstream table(read_file(shared_data("lubm/answers.tsv")));
  std::string skipped;
  std::getline(table, skipped);
  std::map<std::string, std::int64_t> answers;
  for (std::string query; table >> query;) table >> skipped >> skipped >> answers[query] >> skipped;
  return answers;
}

}  // namespace

void bench_answers() {
  if (!has_real_lubm()) return fmt::print("  SKIPPED: needs {}\n", shared_data("lubm").string());
  const std::map<std::string, std::int64_t> answers = published_lubm_answers();
  for (const char* multi : {"table", "array"}) {
    BenchStore store;
    store.load(fifty_universities(), {"--multi", multi});
    // The queries whose answers need no inference.
    for (const std::string query : {"q01", "q02", "q03", "q14"}) {
      const Stopwatch watch;
      const std::string output =
          store.run({"query", "--format", "tsv", "-f", shared_data("lubm/queries/" + query + ".rq")}).out;
      const double seconds = watch.seconds();
      const std::int64_t rows = std::count(output.begin(), output.end(), '\n') - 1;
      require_count("rows of " + query, rows, answers.at(query));
      fmt::print("  {}: {} rows, as expected, in {:.3f} s\n", query, rows, seconds);
    }
  }
}

}  // namespace roost::testing
