#include <fmt/core.h>

#include <fstream>
#include <random>
#include <sstream>

#include "linked/sources/selection.h"
#include "linked/tier/heat.h"
#include "mapper/catalog/snapshot.h"
#include "query/syntax/parser.h"
#include "tests/bench/bench_store.h"
#include "tests/bench/measuring.h"
#include "tests/bench/query_race.h"
#include "tests/bench/scenarios.h"
#include "tests/support/shared_data.h"
#include "tests/support/web_site.h"

namespace roost::testing {
namespace {

using Departments = std::map<std::string, std::string>;  // N-Triples, by the department's IRI

// A triple about a university goes with the department before it.
Departments split_by_department(const std::filesystem::path& file) {
  Departments departments;
  std::ifstream lines(file);
  std::string current = "http://www.Department0.University0.edu";
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("<http://www.Department")) current = line.substr(1, line.find(".edu") + 3);
    departments[current].append(line) += '\n';
  }
  return departments;
}

// Each triple that is a part of a solution, looked for in each document.
std::size_t count_contributors(const BenchStore& full, const NamedQuery& query,
                               const Departments& departments) {
  const std::string where = query.select.substr(query.select.find('{'));
  const std::string pattern = where.substr(0, std::min(where.find("OPTIONAL"), where.rfind('}'))) + '}';
  std::istringstream triples(full.run({"query", "--asserted", "--format", "nt",
                                       query.prologue + "CONSTRUCT " + pattern + " WHERE " + where})
                                 .out);
  std::set<std::string> contributors;
  for (std::string line; std::getline(triples, line);) {
    const auto found = departments.find(line.substr(1, line.find(".edu") + 3));
    if (found != departments.end() && !contributors.contains(found->first) &&
        found->second.find(line) != std::string::npos)
      contributors.insert(found->first);
  }
  return contributors.size();
}

std::vector<std::string> sorted_answer(const BenchStore& store, const NamedQuery& query, const char* option) {
  std::vector<std::string> rows = csv_rows(store.run({"query", option, "--format", "csv", query.text()}).out);
  std::ranges::sort(rows);
  return rows;
}

void race_linked_queries(const BenchStore& full, const BenchStore& linked, WebSite& site,
                         const Departments& departments) {
  fmt::print("  {:<14}{:>8}{:>12}{:>9}{:>12}{:>15}\n", "query", "rows", "contribute", "fetched", "linked, ms",
             "fetch all, ms");
  double most_fetched = 0;
  double least_gain = std::numeric_limits<double>::max();
  for (const NamedQuery& query : lubm_queries_in(source_path("tests/bench/linked_queries"))) {
    const std::vector<std::string> expected = sorted_answer(full, query, "--asserted");
    site.take_requests();
    const Stopwatch first;
    const bool is_right = sorted_answer(linked, query, "--linked") == expected;
    double selective = first.seconds() * 1000;
    const std::size_t fetched = site.take_requests().size();
    const Stopwatch all;
    if (!is_right || expected.empty() || sorted_answer(linked, query, "--all-sources") != expected)
      throw Error(query.name + ": the linked answer is not the local one");
    const double everything = all.seconds() * 1000;
    const std::size_t contributors = count_contributors(full, query, departments);
    if (contributors * 20 <= departments.size()) {
      selective = median_milliseconds([&] { sorted_answer(linked, query, "--linked"); });
      least_gain = std::min(least_gain, everything / selective);
    }
    most_fetched = std::max(most_fetched, static_cast<double>(fetched) / static_cast<double>(contributors));
    fmt::print("  {:<14}{:>8}{:>12}{:>9}{:>12.0f}{:>15.0f}\n", query.name, expected.size(), contributors,
               fetched, selective, everything);
  }
  report_at_most("documents fetched against those that contribute, at worst", most_fetched, 2, "x");
  report_at_least("speed against fetching all, at worst where at most 5% contribute", least_gain, 10, "x");
}

// The buckets that a query about each department's professors reads.
std::vector<std::set<linked::BucketId>> bucket_traces(Connection& connection,
                                                      const Departments& departments) {
  const Snapshot snapshot(connection, "rdf");
  const NamedQuery shape = lubm_queries_in(source_path("tests/bench/linked_queries")).front();
  std::vector<std::set<linked::BucketId>> traces;

  for (const auto& department : departments) {
    linked::Summaries summaries(connection, "rdf");
    sparql::Compilation compilation{
        .mapping = snapshot.mapping(),
        .query = sparql::parse_query(fmt::format(
            "{}SELECT * {{ ?x ub:worksFor <{}> ; ub:name ?n ; ub:teacherOf ?c . ?s ub:takesCourse ?c }}",
            shape.prologue, department.first)),
        .database = &connection};
    linked::HeldTriples held(compilation);
    linked::select_for(compilation.query, {&summaries, held, false});
    traces.push_back(summaries.buckets_read());
  }
  return traces;
}

// The share of reads that find their bucket hot. Popularity follows Zipf's law, and a tenth of the
// departments change rank each period.
double replay(std::vector<tier::Item> items, std::vector<std::set<linked::BucketId>> traces,
              tier::Policy policy) {
  std::mt19937 random(1);
  std::vector<double> weights;
  while (weights.size() < traces.size()) weights.push_back(1.0 / static_cast<double>(weights.size() + 1));
  std::discrete_distribution<std::size_t> popular(weights.begin(), weights.end());
  std::map<linked::BucketId, std::size_t> places;
  std::uint64_t bytes = 0;
  for (tier::Item& item : items) {
    places.emplace(std::stoi(item.name), places.size());
    bytes += item.bytes;
    item.history.clear();
  }
  std::vector<bool> hot;
  double hits = 0;
  double reads = 0;
  for (int period = 0; period < 40; ++period) {
    for (std::size_t moves = traces.size() / 20; moves > 0; --moves)
      std::swap(traces[random() % traces.size()], traces[random() % traces.size()]);
    for (tier::Item& item : items) {
      item.history.insert(item.history.begin(), 0);
      item.history.resize(std::min(item.history.size(), tier::periods_kept));
    }
    for (int query = 0; query < 200; ++query) {
      for (const linked::BucketId id : traces[popular(random)]) {
        ++items[places.at(id)].history.front();
        reads += period > 0 ? 1 : 0;
        hits += period > 0 && hot[places.at(id)] ? 1 : 0;
      }
    }
    hot = choose_hot(items, bytes / 10, policy);
  }
  return hits / reads;
}

void compare_policies(const BenchStore& linked, const Departments& departments) {
  Connection connection(linked.address().conninfo);
  std::vector<tier::Item> buckets = tier::take_census(connection, "rdf").items;
  std::erase_if(buckets, [](const tier::Item& item) { return item.kind != "bucket"; });
  const std::vector<std::set<linked::BucketId>> traces = bucket_traces(connection, departments);
  fmt::print(
      "  With a tenth of {} buckets hot, reads find theirs hot: {:.1f}% by count, {:.1f}% by the decision "
      "tree\n",
      buckets.size(), 100 * replay(buckets, traces, tier::Policy::count),
      100 * replay(buckets, traces, tier::Policy::tree));
}

}  // namespace

void bench_linked() {
  if (skips_without("lubm")) return;
  BenchStore full;
  full.load(fifty_universities());
  const Departments departments = split_by_department(fifty_universities().file);
  WebSite site;
  std::vector<std::string> add = {"source", "add"};
  for (const auto& [iri, triples] : departments)
    add.push_back(site.publish(iri.substr(6), triples, "application/n-triples"));
  const BenchStore linked;
  const Stopwatch adding;
  fmt::print("  {}", linked.run(add).err);
  fmt::print("  That took {:.1f} s, and the summaries take {:.1f} MiB\n", adding.seconds(),
             mebibytes(linked.bytes()));
  report_at_most("the summaries' bytes against a full load's",
                 static_cast<double>(linked.bytes()) / static_cast<double>(full.bytes()), 0.33, "x");
  race_linked_queries(full, linked, site, departments);
  site.publish(departments.begin()->first.substr(6),
               departments.begin()->second + "<urn:s> <urn:p> <urn:o> .\n", "application/n-triples");
  const Stopwatch refreshing;
  linked.run({"source", "refresh"});
  fmt::print("  A refresh of all, of which one has changed: {:.2f} s\n", refreshing.seconds());
  compare_policies(linked, departments);
}

}  // namespace roost::testing
