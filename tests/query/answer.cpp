#include "tests/query/answer.h"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <map>

#include "core/rdf/writer.h"
#include "query/algebra/traversal.h"
#include "tests/query/naive/values.h"
#include "tests/support/isomorphism.h"

namespace roost::testing {
namespace {

bool is_blank_cell(const std::optional<Term>& cell) { return cell && cell->kind == TermKind::blank; }

void add_computed(const sparql::Pattern& pattern, std::set<std::string>& names) {
  if (const auto* extend = std::get_if<sparql::Extend>(&pattern.node)) names.insert(extend->variable.name);
  for (const sparql::Pattern* input : sparql::inputs_of(pattern)) add_computed(*input, names);
}

// Each distinct row with a blank node becomes a node that has its cells and its count.
std::vector<Quad> blank_rows_as_graph(const std::vector<Row>& rows) {
  std::map<Row, int> counts;
  for (const Row& row : rows) {
    if (std::ranges::any_of(row, is_blank_cell)) ++counts[row];
  }
  std::vector<Quad> quads;
  for (const auto& [row, count] : counts) {
    const Term node = make_blank(fmt::format("row {}", quads.size()));
    quads.push_back({node, make_iri("row:count"), make_literal(std::to_string(count))});
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (row[i]) quads.push_back({node, make_iri(fmt::format("row:{}", i)), *row[i]});
    }
  }
  return quads;
}

std::multiset<std::string> unlabelled_rows(std::vector<Row> rows) {
  std::multiset<std::string> lines;
  for (Row& row : rows) {
    std::ranges::replace_if(row, is_blank_cell, make_blank("b"));
    lines.insert(to_string(row));
  }
  return lines;
}

std::string surplus(std::string_view label, const std::multiset<std::string>& rows,
                    const std::multiset<std::string>& others) {
  constexpr std::size_t most_shown = 6;
  std::vector<std::string> lines;
  std::ranges::set_difference(rows, others, std::back_inserter(lines));
  std::string text;
  for (std::size_t i = 0; i < std::min(lines.size(), most_shown); ++i)
    text += fmt::format("  {}: {}\n", label, lines[i]);
  return text;
}

std::string heading(const Answer& answer) {
  if (answer.boolean) return *answer.boolean ? "true" : "false";
  std::string text = answer.is_graph ? "a graph" : "rows of";
  for (const std::string& variable : std::set(answer.variables.begin(), answer.variables.end()))
    text += " ?" + variable;
  return text;
}

}  // namespace

Answer graph_answer(std::vector<Row> triples) {
  return {{"s", "p", "o"}, std::move(triples), std::nullopt, true};
}

void AnswerCollector::solution(sparql::Solution cells) {
  Row& row = answer_.rows.emplace_back();
  for (const auto& cell : cells) row.push_back(cell ? std::optional(copy_of(*cell)) : std::nullopt);
}

void AnswerCollector::triple(const TermView& subject, const TermView& predicate, const TermView& object) {
  answer_.rows.push_back({copy_of(subject), copy_of(predicate), copy_of(object)});
}

void replay(const Answer& answer, sparql::ResultSink& sink) {
  if (answer.boolean) {
    sink.boolean(*answer.boolean);
  } else if (answer.is_graph) {
    sink.begin_graph();
    for (const Row& row : answer.rows) sink.triple(view_of(*row[0]), view_of(*row[1]), view_of(*row[2]));
  } else {
    sink.begin_solutions(answer.variables);
    for (const Row& row : answer.rows) {
      std::vector<std::optional<TermView>> cells;
      for (const auto& cell : row) cells.push_back(cell ? std::optional(view_of(*cell)) : std::nullopt);
      sink.solution(cells);
    }
  }
  sink.finish();
}

std::set<std::string> computed_variables(const sparql::Query& query) {
  std::set<std::string> names;
  if (std::holds_alternative<sparql::Select>(query.form)) add_computed(*query.pattern, names);
  return names;
}

Answer normalised(const Answer& answer, const std::vector<std::string>& variables,
                  const std::set<std::string>& computed) {
  Answer result{variables, std::vector<Row>(answer.rows.size()), answer.boolean, answer.is_graph};
  for (const std::string& variable : variables) {
    const auto column =
        static_cast<std::size_t>(std::ranges::find(answer.variables, variable) - answer.variables.begin());
    for (std::size_t i = 0; i < answer.rows.size(); ++i) {
      std::optional<Term>& cell = result.rows[i].emplace_back(answer.rows[i].at(column));
      const auto number = computed.contains(variable) ? naive::number_of(cell) : std::nullopt;
      if (!number) continue;
      const int digits = number->type == naive::NumericType::single_precision ? 6 : 12;
      cell->value = number->type == naive::NumericType::integer
                        ? naive::term_of(*number).value
                        : fmt::format("{:.{}g}", number->value + 0, digits);
    }
  }
  return result;
}

std::string answer_difference(const Answer& expected, const Answer& actual,
                              const std::set<std::string>& computed) {
  if (heading(expected) != heading(actual))
    return fmt::format("expected {}, got {}\n", heading(expected), heading(actual));
  const std::vector<Row> wanted = normalised(expected, actual.variables, computed).rows;
  const std::vector<Row> given = normalised(actual, actual.variables, computed).rows;
  if (const auto a = unlabelled_rows(wanted), b = unlabelled_rows(given); a != b) {
    std::string columns;
    for (const std::string& variable : actual.variables) columns += " ?" + variable;
    return fmt::format("expected {} rows, got {}, of{}\n{}{}", a.size(), b.size(), columns,
                       surplus("missing", a, b), surplus("extra", b, a));
  }
  return isomorphic(blank_rows_as_graph(wanted), blank_rows_as_graph(given))
             ? ""
             : "the rows share blank nodes differently\n";
}

const sparql::OrderBy* order_of(const sparql::Query& query) {
  const sparql::Pattern* pattern = query.pattern.get();
  while (!std::holds_alternative<sparql::Project>(pattern->node))
    pattern = sparql::inputs_of(*pattern).front();
  return std::get_if<sparql::OrderBy>(&sparql::inputs_of(*pattern).front()->node);
}

std::string to_string(const Row& row) {
  std::string text;
  for (const auto& cell : row)
    text += (text.empty() ? "" : " ") + (cell ? to_ntriples(view_of(*cell)) : "UNDEF");
  return text;
}

}  // namespace roost::testing
