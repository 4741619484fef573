#include "tests/bench/query_race.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <sstream>

#include "query/results/result_writer.h"
#include "store/read/passes.h"
#include "tests/bench/measuring.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

std::vector<std::string> sorted_rows(const std::string& csv) {
  std::vector<std::string> rows = csv_rows(csv);
  std::ranges::sort(rows);
  return rows;
}

struct Lap {
  std::size_t rows = 0;
  double roost = 0;
  double peer = 0;
};

Lap run_lap(const std::string& name, const std::string& text, SparqlClient& roost, SparqlClient& peer) {
  const std::vector<std::string> ours = sorted_rows(roost.csv(text));
  const std::vector<std::string> theirs = sorted_rows(peer.csv(text));
  if (ours != theirs)
    throw Error(fmt::format("{}: Roost's {} rows are not Virtuoso's {}", name, ours.size(), theirs.size()));
  return {ours.size(), median_milliseconds([&] { roost.csv(text); }),
          median_milliseconds([&] { peer.csv(text); })};
}

}  // namespace

std::vector<NamedQuery> lubm_queries_in(const std::filesystem::path& folder) {
  const std::string first = read_file(shared_data("lubm/queries/q01.rq"));
  std::vector<NamedQuery> queries;
  for (const std::filesystem::path& file :
       std::set<std::filesystem::path>(std::filesystem::directory_iterator(folder), {})) {
    const std::string text = read_file(file);
    queries.push_back({file.stem(), first.substr(0, first.find("SELECT")), text.substr(text.find("SELECT"))});
  }
  return queries;
}

double geometric_mean(const std::vector<double>& values) {
  double sum = 0;
  for (const double value : values) sum += std::log(value);
  return std::exp(sum / static_cast<double>(values.size()));
}

// Roost and Virtuoso quote differently, and no value here has a comma or a quote.
std::vector<std::string> csv_rows(std::string csv) {
  std::erase_if(csv, [](char byte) { return byte == '"' || byte == '\r'; });
  std::istringstream lines(csv.substr(csv.find('\n') + 1));
  std::vector<std::string> rows;
  for (std::string line; std::getline(lines, line);) rows.push_back(line);
  return rows;
}

sparql::Session session_on(const BenchStore& store, sparql::QueryOptions options) {
  return {store.address(), store::query_pipeline({}), std::move(options)};
}

std::string csv_of(sparql::Session& session, const std::string& query) {
  std::string csv;
  std::unique_ptr<sparql::ResultSink> writer;
  session.answer({query}, [&](const sparql::Query& parsed) -> sparql::ResultSink& {
    writer =
        make_result_writer(sparql::ResultFormat::csv, parsed, [&](std::string_view text) { csv += text; });
    return *writer;
  });
  return csv;
}

void race_queries(const std::vector<NamedQuery>& queries, SparqlClient& roost, SparqlClient& peer) {
  fmt::print("  {:<18}{:>8}{:>20}{:>20}\n", "", "", "with rows, ms", "counted, ms");
  fmt::print("  {:<18}{:>8}{:>10}{:>10}{:>10}{:>10}\n", "query", "rows", "Roost", "Virtuoso", "Roost",
             "Virtuoso");
  const auto print_row = [](const std::string& name, const std::string& rows,
                            const std::array<double, 4>& times) {
    fmt::print("  {:<18}{:>8}", name, rows);
    for (const double time : times) fmt::print("{:>10.2f}", time);
    fmt::print("\n");
  };
  std::array<std::vector<double>, 4> columns;
  double worst = 0;

  for (const NamedQuery& query : queries) {
    const Lap whole = run_lap(query.name, query.text(), roost, peer);
    const Lap counted = run_lap(query.name + ", counted", query.counted(), roost, peer);
    const std::array times = {whole.roost, whole.peer, counted.roost, counted.peer};
    print_row(query.name, std::to_string(whole.rows), times);
    for (std::size_t column = 0; column < times.size(); ++column)
      columns.at(column).push_back(times.at(column));
    worst = std::max(worst, whole.roost / whole.peer);
  }
  std::array<double, 4> means{};
  std::ranges::transform(columns, means.begin(), geometric_mean);
  print_row("geometric mean", "", means);
  report_at_least("speed against Virtuoso, with rows", means[1] / means[0], 3, "x");
  report_at_least("speed against Virtuoso, counted", means[3] / means[2], 1, "x");
  report_at_most("the worst query's time against Virtuoso, with rows", worst, 2, "x");
}

}  // namespace roost::testing
