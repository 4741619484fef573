// Writes to a store that holds data: small updates beside Virtuoso, and a load of a tenth more.
#include <fmt/core.h>

#include <fstream>
#include <future>
#include <span>

#include <algorithm>
#include "tests/bench/bench_store.h"
#include "tests/bench/measuring.h"
#include "tests/bench/scenarios.h"
#include "tests/bench/sparql_client.h"
#include "tests/bench/virtuoso.h"
#include "tests/support/running_server.h"

namespace roost::testing {
namespace {

constexpr std::size_t requests_a_kind = 200;

// Each text is the triples of one request.
struct UpdateKind {
  const char* name;
  const char* verb;
  std::vector<std::string> texts;
};

// BSBM's transactions each add a product with its offers and reviews. The single triples are prices and
// ratings from those that are left.
std::vector<UpdateKind> bsbm_updates() {
  std::ifstream stream(bsbm_update_stream());
  std::vector<std::string> products(1);
  std::vector<std::string> singles;
  for (std::string line; std::getline(stream, line);) {
    if (products.size() > requests_a_kind) {
      const bool is_wanted =
          line.find("/price>") != std::string::npos || line.find("/rating1>") != std::string::npos;
      if (is_wanted && singles.size() < requests_a_kind) singles.push_back(line);
    } else if (line.starts_with("#__SEP__")) {
      products.emplace_back();
    } else if (!line.empty()) {
      products.back() += line + '\n';
    }
  }
  products.pop_back();
  return {{"a product added", "INSERT", products},
          {"one triple added", "INSERT", singles},
          {"one triple removed", "DELETE", singles}};
}

// Each writer sends its share of the requests, one after the other.
double requests_a_second(const std::string& url, const UpdateKind& kind, std::string_view graph,
                         std::size_t writers) {
  const Stopwatch watch;
  std::vector<std::future<void>> running;
  for (std::size_t writer = 0; writer < writers; ++writer) {
    running.push_back(std::async(std::launch::async, [&, writer] {
      SparqlClient client(url);
      for (std::size_t at = writer; at < kind.texts.size(); at += writers) {
        client.update(graph.empty() ? fmt::format("{} DATA {{ {} }}", kind.verb, kind.texts[at])
                                    : fmt::format("{} DATA {{ GRAPH <{}> {{ {} }} }}", kind.verb, graph,
                                                  kind.texts[at]));
      }
    }));
  }
  for (std::future<void>& writer : running) writer.get();
  return static_cast<double>(kind.texts.size()) / watch.seconds();
}

std::vector<double> roost_rates(const Dataset& data, const std::vector<UpdateKind>& kinds,
                                std::size_t writers, bool with_upkeep) {
  BenchStore store;
  store.load(data);
  if (with_upkeep) {
    const std::string vocabulary = "http://www4.wiwiss.fu-berlin.de/bizer/bsbm/v01/vocabulary/";
    store.infer();
    store.run({"index", "bitset", '<' + vocabulary + "Product>"});
    const TempFolder folder;
    const std::string facets = fmt::format(
        "PREFIX : <{}> SELECT ?offer ?vendor ?price {{ ?offer a :Offer ; :vendor ?vendor ; :price ?price }}",
        vocabulary);
    store.run({"index", "facet", folder.write("offers.rq", facets)});
    store.run({"index", "text"});
  }
  const RunningServer server({"serve", "--writable", "--db", store.address().conninfo});
  settle_disk(data.file);
  std::vector<double> rates;
  rates.reserve(kinds.size());
  for (const UpdateKind& kind : kinds)
    rates.push_back(requests_a_second(server.url("/sparql"), kind, {}, writers));
  std::int64_t added = 0;
  for (const std::string& product : kinds.front().texts) added += std::ranges::count(product, '\n');
  store.require_triples(data.triples + added);
  store.run({"check"});
  return rates;
}

}  // namespace

void bench_updates() {
  if (skips_without("bsbm")) return;
  const Dataset data = bsbm_products();
  const std::vector<UpdateKind> kinds = bsbm_updates();
  std::vector<double> peer_rates;
  {
    Virtuoso peer;
    peer.load(data);
    peer.sql("GRANT SPARQL_UPDATE TO \"SPARQL\";");
    for (const UpdateKind& kind : kinds)
      peer_rates.push_back(requests_a_second(peer.endpoint(), kind, Virtuoso::graph, 1));
  }
  const std::vector<double> alone = roost_rates(data, kinds, 1, false);
  const std::vector<double> paired = roost_rates(data, kinds, 2, false);
  const std::vector<double> with_upkeep = roost_rates(data, kinds, 1, true);
  for (std::size_t at = 0; at < kinds.size(); ++at) {
    fmt::print(
        "  {}, a second: Virtuoso {:.0f}; Roost {:.0f}, with two writers {:.0f}, with inference and indexes "
        "{:.0f}\n",
        kinds[at].name, peer_rates[at], alone[at], paired[at], with_upkeep[at]);
    report_at_least("against Virtuoso", alone[at] / peer_rates[at], 1, "x");
    report_at_least("two writers against one", paired[at] / alone[at], 1.4, "x");
    report_at_least("with inference and indexes, against Virtuoso", with_upkeep[at] / peer_rates[at], 1.0 / 3,
                    "x");
  }
}

void bench_tenth() {
  std::vector<Dataset> wholes = {fifty_universities()};
  if (!skips_without("bsbm")) wholes.push_back(bsbm_products());
  if (!skips_without("watdiv")) wholes.push_back(watdiv_graph());
  for (const Dataset& whole : wholes) {
    const auto [first, rest] = with_tenth_apart(whole);
    BenchStore store;
    const double first_rate = static_cast<double>(first.triples) / store.load(first).seconds;
    const double later_rate = static_cast<double>(rest.triples) / store.load(rest).seconds;
    store.require_triples(whole.triples);
    report_at_least("triples a second, against the first load", 100 * later_rate / first_rate, 50, "%");
  }
}

}  // namespace roost::testing
