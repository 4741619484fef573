#include "tests/query/conformance/query_check.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "tests/query/naive/values.h"
#include "tests/query/result_readers.h"

namespace roost::testing {
namespace {

using sparql::ResultFormat;

std::optional<ResultFormat> format_of_result_file(const std::string& file) {
  if (file.ends_with(".srx")) return ResultFormat::xml;
  if (file.ends_with(".srj")) return ResultFormat::json;
  if (file.ends_with(".csv")) return ResultFormat::csv;
  if (file.ends_with(".tsv")) return ResultFormat::tsv;
  return std::nullopt;
}

Answer without_duplicates(Answer answer) {
  const std::set<Row> rows(answer.rows.begin(), answer.rows.end());
  answer.rows.assign(rows.begin(), rows.end());
  return answer;
}

// Rows that tie may come in any order, so only the keys are compared if the result shows them.
std::vector<std::string> ordered_columns(const sparql::OrderBy& order,
                                         const std::vector<std::string>& variables) {
  std::vector<std::string> keys;
  for (const sparql::OrderCondition& condition : order.conditions) {
    const auto* key = std::get_if<sparql::Variable>(&condition.expression.node);
    if (key == nullptr || std::ranges::count(variables, key->name) == 0) return variables;
    keys.push_back(key->name);
  }
  return keys;
}

bool sort_alike(const naive::Value& left, const naive::Value& right) {
  if (!left || !right) return left == right;
  return (left->kind == TermKind::blank && right->kind == TermKind::blank) || left == right ||
         naive::equal(*left, *right) == true;
}

std::string order_difference(const sparql::Query& query, const Answer& expected, const Answer& actual) {
  const sparql::OrderBy* order = order_of(query);
  if (order == nullptr || actual.is_graph) return "";
  const std::vector<std::string> columns = ordered_columns(*order, actual.variables);
  const std::vector<Row> wanted = normalised(expected, columns, computed_variables(query)).rows;
  const std::vector<Row> given = normalised(actual, columns, computed_variables(query)).rows;
  for (std::size_t i = 0; i < wanted.size(); ++i) {
    if (!std::ranges::equal(wanted[i], given[i], sort_alike)) {
      return fmt::format("wrong order: row {} should be {}, not {}", i + 1, to_string(wanted[i]),
                         to_string(given[i]));
    }
  }
  return "";
}

}  // namespace

std::string check_query_test(const SparqlTest& test, const Evaluate& evaluate) {
  const sparql::Query query = query_of(test);
  std::optional<ResultFormat> format = format_of_result_file(test.result);
  const Answer expected =
      format ? read_answer(text_of(test.result), *format) : answer_of_graph(quads_in({{test.result, ""}}));
  if (!format) format = expected.is_graph ? ResultFormat::ttl : ResultFormat::json;

  std::string written;
  evaluate(query,
           *sparql::make_result_writer(*format, query, [&](std::string_view piece) { written += piece; }));
  const Answer actual = read_answer(written, *format);

  if (test.any_cardinality) {
    if (actual.rows.size() > expected.rows.size()) return "REDUCED has added rows";
    return answer_difference(without_duplicates(expected), without_duplicates(actual));
  }
  const std::string difference = answer_difference(expected, actual, computed_variables(query));
  return difference.empty() ? order_difference(query, expected, actual) : difference;
}

std::span<const ToleratedFailure> contradictory_query_tests() {
  static constexpr auto tests = std::to_array<ToleratedFailure>({
      {"cast/cast-decimal", "expects the stored term 0E1 to come back as 0.0, where cast-double expects 0E1"},
      {"csv-tsv-res/tsv03", "expects 1.0e6 where the data, and csv03 for the same query, have 1.0E6"},
  });
  return tests;
}

}  // namespace roost::testing
