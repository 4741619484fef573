#include "query/results/result_writer.h"

#include <fmt/core.h>

#include <array>
#include <utility>

#include "core/error.h"
#include "query/results/text_writer.h"

namespace roost::sparql {
namespace {

// In the order of ResultFormat.
constexpr auto format_names =
    std::to_array<std::string_view>({"table", "csv", "tsv", "json", "xml", "nt", "ttl", "dot", "rdfxml"});

bool gives_graph(const Query& query) {
  return std::holds_alternative<Construct>(query.form) || std::holds_alternative<Describe>(query.form);
}

void check_format_fits(ResultFormat format, const Query& query) {
  const bool for_graphs =
      format == ResultFormat::nt || format == ResultFormat::ttl || format == ResultFormat::rdfxml;
  const bool is_ask = std::holds_alternative<Ask>(query.form);
  if (format == ResultFormat::table ||
      (format == ResultFormat::dot ? !is_ask : for_graphs == gives_graph(query)))
    return;
  const std::string_view name = format_names.at(static_cast<std::size_t>(format));
  if (gives_graph(query)) {
    throw UsageError(
        fmt::format("this query gives a graph, which {} cannot hold; use ttl, nt, dot or table", name));
  }
  throw UsageError(fmt::format("{} is for graphs, and this query gives {}; use table, csv, tsv, json or xml",
                               name, is_ask ? "true or false" : "rows"));
}

}  // namespace

ResultFormat parse_result_format(std::string_view name) {
  std::string names;
  for (std::size_t i = 0; i < format_names.size(); ++i) {
    if (format_names.at(i) == name) return static_cast<ResultFormat>(i);
    names += fmt::format("{}{}", i == 0 ? "" : ", ", format_names.at(i));
  }
  throw UsageError(fmt::format("unknown result format '{}'; use one of {}", name, names));
}

ResultFormat default_result_format(const Query& query) {
  return gives_graph(query) ? ResultFormat::ttl : ResultFormat::table;
}

std::unique_ptr<ResultSink> make_result_writer(ResultFormat format, const Query& query, TextOutput output) {
  check_format_fits(format, query);
  switch (format) {
    case ResultFormat::csv:
      return make_csv_writer(std::move(output));
    case ResultFormat::tsv:
      return make_tsv_writer(std::move(output));
    case ResultFormat::json:
      return make_json_writer(std::move(output));
    case ResultFormat::xml:
      return make_xml_writer(std::move(output));
    case ResultFormat::nt:
      return make_graph_writer(RdfFormat::ntriples, {}, std::move(output));
    case ResultFormat::ttl:
      return make_graph_writer(RdfFormat::turtle, query.prefixes, std::move(output));
    case ResultFormat::rdfxml:
      return make_rdfxml_writer(std::move(output));
    case ResultFormat::dot:
      return make_dot_writer(query, std::move(output));
    case ResultFormat::table:
      break;
  }
  return make_table_writer(query.prefixes, std::move(output));
}

}  // namespace roost::sparql
