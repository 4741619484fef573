#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "examples/hotels/generator.h"
#include "store/store.h"
#include "tests/bench/bench_store.h"
#include "tests/bench/measuring.h"
#include "tests/bench/query_race.h"
#include "tests/bench/scenarios.h"
#include "tests/bench/virtuoso.h"
#include "tests/support/running_server.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

using hotels::SearchQuery;

// As in the paper, the index leaves out `nearby`, which case B joins. Returns its size in MB.
double prepare_hotels(BenchStore& store, int count) {
  store.load(generated_hotels(count));
  store.infer();
  const Stopwatch watch;
  const ProcessResult made = store.run({"index", "bitset", "Hotel", "--property", "hasFeature", "--property",
                                        "locatedIn", "--property", "suitableFor"});
  fmt::print("  roost index bitset: {:.2f} s\n    | {}", watch.seconds(), made.err);
  fmt::print("  Counting kernel: {}\n",
             Connection(store.address().conninfo).execute("SELECT roost.popcount_kernel()").text(0, 0));
  return static_cast<double>(store::Store(store.address()).indexes().front().bytes) / 1e6;
}

// Any ten rows are right for case D, and only the order tells in case C.
void require_same_answer(const SearchQuery& query, const std::string& who, const std::string& found,
                         const std::string& expected) {
  std::vector<std::string> rows = csv_rows(found);
  std::vector<std::string> wanted = csv_rows(expected);
  if (query.test_case != 'C') {
    std::ranges::sort(rows);
    std::ranges::sort(wanted);
  }
  const bool right = query.test_case != 'D' ? rows == wanted
                                            : rows.size() == std::min<std::size_t>(10, wanted.size()) &&
                                                  std::ranges::includes(wanted, rows);
  if (!right)
    throw Error(fmt::format("{}: the answer of {} differs from that of the tables", query.name(), who));
}

std::string without_limit(const SearchQuery& query) { return query.text.substr(0, query.text.find("LIMIT")); }

}  // namespace

void bench_hotels() {
  BenchStore store;
  report_at_most("size of the bitsets", prepare_hotels(store, hotels::papers_hotel_count), 63, " MB");
  Virtuoso virtuoso;
  {
    const TempFolder folder;
    virtuoso.load(store.dump_with_inferred(folder / "entailed.nt"));
  }
  settle_disk(source_path("examples/hotels/hotels.ttl"));
  const RunningServer server({"serve", "--db", store.address().conninfo});
  SparqlClient indexed(server.url("/sparql?"));
  sparql::Session plain = session_on(store, {.no_index = true});
  SparqlClient peer(virtuoso.endpoint());

  std::map<char, std::array<std::vector<double>, 3>> times;
  std::pair<double, std::string> closest;
  fmt::print("  {:<16}{:>8}{:>12}{:>12}{:>12}\n", "query, ms", "rows", "bitsets", "--no-index", "Virtuoso");
  for (const SearchQuery& query : hotels::search_queries()) {
    const std::array<std::function<std::string()>, 3> contenders = {[&] { return indexed.csv(query.text); },
                                                                    [&] { return csv_of(plain, query.text); },
                                                                    [&] { return peer.csv(query.text); }};
    const std::string expected = csv_of(plain, without_limit(query));
    require_same_answer(query, "the bitsets", contenders[0](), expected);
    require_same_answer(query, "Virtuoso", contenders[2](), expected);
    fmt::print("  {:<16}{:>8}", query.name(), csv_rows(contenders[0]()).size());
    auto& columns = times[query.test_case];
    for (std::size_t at = 0; at < contenders.size(); ++at)
      fmt::print("{:>12.2f}", columns.at(at).emplace_back(median_milliseconds(contenders.at(at), 0.15)));
    fmt::print("\n");
    if (query.test_case != 'F')
      closest = std::max(closest, {columns[0].back() / columns[2].back(), query.name()});
  }
  for (const auto& [test_case, columns] : times) {
    fmt::print("  {}, geometric mean{:>19.2f}{:>12.2f}{:>12.2f}\n", test_case, geometric_mean(columns[0]),
               geometric_mean(columns[1]), geometric_mean(columns[2]));
  }
  const auto speed = [&](char test_case) {
    return geometric_mean(times[test_case][2]) / geometric_mean(times[test_case][0]);
  };
  report_at_least("star counts (E) against Virtuoso", speed('E'), 20, "x");
  report_at_least("all facet counts (F) against Virtuoso", speed('F'), 10, "x");
  report_at_most("the worst time of A to E against Virtuoso, " + closest.second, closest.first, 1, "x");
}

void bench_hotel_growth() {
  std::array<std::map<char, std::vector<double>>, 2> times;
  for (const std::size_t large : {0, 1}) {
    BenchStore store;
    const double megabytes = prepare_hotels(store, hotels::papers_hotel_count * (large == 1 ? 10 : 1));
    fmt::print("  The bitsets take {:.0f} MB.\n", megabytes);
    settle_disk(source_path("examples/hotels/hotels.ttl"));
    sparql::Session indexed = session_on(store);
    sparql::Session plain = session_on(store, {.no_index = true});
    for (const SearchQuery& query : hotels::search_queries()) {
      if (query.number == 10)
        require_same_answer(query, "the bitsets", csv_of(indexed, query.text),
                            csv_of(plain, without_limit(query)));
      times.at(large)[query.test_case].push_back(
          median_milliseconds([&] { csv_of(indexed, query.text); }, 0.15));
    }
    const Stopwatch watch;
    store.run({"update", "INSERT DATA { <http://example.org/hotel/7> :hasFeature f:f9000 }"});
    fmt::print("  A whole `roost update` of one feature: {:.0f} ms\n", watch.seconds() * 1000);
  }
  for (const auto& [test_case, small] : times[0]) {
    report_at_most(fmt::format("time of case {} for ten times the hotels", test_case),
                   geometric_mean(times[1][test_case]) / geometric_mean(small), 10, "x");
  }
}

}  // namespace roost::testing
