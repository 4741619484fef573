// Query logs of applications, whose constants change from query to query, beside Virtuoso. Both answer over
// HTTP, and neither sees a text twice.
#include <fmt/core.h>

#include <algorithm>
#include <fstream>
#include <map>
#include <random>

#include "core/error.h"
#include "tests/bench/bench_store.h"
#include "tests/bench/measuring.h"
#include "tests/bench/query_race.h"
#include "tests/bench/scenarios.h"
#include "tests/bench/sparql_client.h"
#include "tests/bench/virtuoso.h"
#include "tests/support/running_server.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

constexpr std::size_t most_texts_a_template = 40;
constexpr double slow_seconds = 5;
constexpr std::int64_t no_count = -1;

struct LogTargets {
  double mean = 0;  // all three are Virtuoso's time over Roost's
  double worst = 0;
  double load = 0;         // 0 for none
  bool peer_errs = false;  // Virtuoso refuses some of the queries, and answers others wrongly
};

using QueryLog = std::map<std::string, std::vector<std::string>>;  // the texts of each template

// From lines of a template's name, a tab and a query.
QueryLog read_log(const std::filesystem::path& file, std::size_t most_texts = most_texts_a_template) {
  QueryLog templates;
  std::ifstream lines(file);
  for (std::string name, text; std::getline(lines, name, '\t') && std::getline(lines, text);) {
    if (templates[name].size() < most_texts) templates[name].push_back(text);
  }
  return templates;
}

struct TemplateRun {
  double milliseconds = 0;  // the mean
  std::int64_t lines = 0;   // of the results that are tables
};

// The first text warms up. A template with no other runs three more times.
// With `gives_up`, a slow first text stands for them all.
TemplateRun run_template(SparqlClient& client, std::vector<std::string> texts, const std::string& dataset,
                         bool gives_up) {
  if (texts.size() == 1) texts.resize(4, texts.front());
  TemplateRun run;
  for (std::size_t at = 0; at < texts.size(); ++at) {
    std::string text = texts[at];
    if (!dataset.empty()) text.insert(text.find(" WHERE "), dataset);
    const bool is_graph =
        text.find("CONSTRUCT") != std::string::npos || text.find("DESCRIBE") != std::string::npos;
    const Stopwatch watch;
    const std::string result = client.ask(text, is_graph ? "text/plain" : "text/csv");
    if (at == 0 && gives_up && watch.seconds() > slow_seconds) return {1000 * watch.seconds(), no_count};
    if (at > 0) run.milliseconds += 1000 * watch.seconds() / static_cast<double>(texts.size() - 1);
    if (!is_graph) run.lines += std::ranges::count(result, '\n');
  }
  return run;
}

// With a `graph`, Roost holds all the data in that named graph.
void race_log(const Dataset& data, const QueryLog& templates, const LogTargets& targets,
              const std::string& graph = {}) {
  Virtuoso peer;
  const double peer_load = peer.load(data);
  BenchStore store;
  const double own_load =
      store
          .load(data, graph.empty() ? std::vector<std::string>() : std::vector<std::string>{"--graph", graph})
          .seconds;
  store.require_triples(data.triples);
  fmt::print("  Roost's tables and indexes take {:.0f} MiB\n", mebibytes(store.bytes()));
  if (targets.load > 0) report_at_least("loading, against Virtuoso", peer_load / own_load, targets.load, "x");

  const RunningServer server({"serve", "--db", store.address().conninfo});
  SparqlClient own_client(server.url("/sparql?"));
  SparqlClient peer_client(peer.endpoint());

  std::vector<double> ratios;
  for (const auto& [name, texts] : templates) {
    const TemplateRun own =
        run_template(own_client, texts, graph.empty() ? "" : " FROM <" + graph + '>', false);
    TemplateRun theirs;
    try {
      theirs = run_template(peer_client, texts, "", targets.peer_errs);
    } catch (const Error&) {
      if (!targets.peer_errs) throw;
      fmt::print("  {:12} {:9.2f} ms, Virtuoso fails\n", name, own.milliseconds);
      continue;
    }
    if (!targets.peer_errs) require_count("lines in the results of " + name, own.lines, theirs.lines);
    const double ratio = theirs.milliseconds / own.milliseconds;
    fmt::print("  {:12} {:9.2f} ms, Virtuoso {:9.2f} ms: {:6.2f}x{}\n", name, own.milliseconds,
               theirs.milliseconds, ratio,
               theirs.lines == own.lines || theirs.lines == no_count ? "" : ", and the rows differ");
    ratios.push_back(ratio);
  }
  report_at_least("queries, against Virtuoso", geometric_mean(ratios), targets.mean, "x");
  report_at_least("the worst template", std::ranges::min(ratios), targets.worst, "x");
}

QueryLog catalogue_log() {
  const std::map<std::string, std::string> patterns = {
      {"by-name", "?x :name 'Item {item}'"},
      {"by-iri", ":item{item} :name ?name ; :price ?price"},
      {"class-of", "?x :name 'Item {item}' ; a ?class"},
      {"all-about", ":item{item} ?p ?o"},
      {"links-to", "?s ?p :item{item}"},
      {"in-class", "?x a :Class{class} ; :name ?name ; :price ?price FILTER(?price < {bound})"},
      {"of-maker", "?x :maker :maker{maker} ; :name ?name ; :price ?price"},
      {"with-maker", "?x :name 'Item {item}' ; :maker ?m . ?m :name ?name ; :country ?country"},
      {"two-hops", ":item{item} :replaces ?a . ?a :replaces ?b . ?b :name ?name"},
      {"by-tag", "?x :tag :tag{maker} ; :name ?name"}};
  std::mt19937 dice(2);
  QueryLog log;
  for (const auto& [name, pattern] : patterns) {
    while (log[name].size() < most_texts_a_template) {
      const std::string filled =
          fmt::format(fmt::runtime(pattern), fmt::arg("item", dice() % catalogue_items),
                      fmt::arg("class", dice() % catalogue_classes),
                      fmt::arg("maker", dice() % catalogue_makers), fmt::arg("bound", dice() % 100));
      log[name].push_back("PREFIX : <urn:shop:> SELECT * WHERE { " + filled + " }");
    }
  }
  return log;
}

}  // namespace

void bench_catalogue() { race_log(generated_catalogue(), catalogue_log(), {1.5, 0.33}); }

void bench_bsbm() {
  if (!skips_without("bsbm"))
    race_log(bsbm_products(), read_log(shared_data("bsbm/explore.tsv")), {3, 0.5, 2.5});
}

void bench_analytics() {
  if (skips_without("bsbm")) return;
  race_log(bsbm_products(), read_log(shared_data("bsbm/bi.tsv"), 6),
           {.mean = 1.5, .worst = 0.33, .peer_errs = true});
  race_log(bsbm_products(), read_log(shared_data("bsbm/operators.tsv")),
           {.mean = 2, .worst = 0.2, .peer_errs = true});
}

void bench_watdiv() {
  if (!skips_without("watdiv"))
    race_log(watdiv_graph(), read_log(shared_data("watdiv/queries.tsv")), {2, 0.5, 2.5});
}

void bench_named() {
  if (!skips_without("watdiv"))
    race_log(watdiv_graph(), read_log(shared_data("watdiv/queries.tsv")), {1, 0.2}, "urn:graph");
}

}  // namespace roost::testing
