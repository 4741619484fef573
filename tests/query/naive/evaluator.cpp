#include "tests/query/naive/evaluator.h"

#include <fmt/core.h>

#include <algorithm>

#include "tests/query/naive/functions.h"
#include "tests/query/naive/pattern_evaluator.h"

namespace roost::naive {
namespace {

struct Graphs {
  Triples default_graph;
  std::map<Term, Triples> named;
};

Graphs graphs_of(const std::vector<Quad>& quads, const std::optional<sparql::Dataset>& dataset) {
  Graphs stored;
  for (const Quad& quad : quads) {
    (quad.graph ? stored.named[*quad.graph] : stored.default_graph)
        .insert({quad.subject, quad.predicate, quad.object});
  }
  if (!dataset) return stored;
  Graphs chosen;
  for (const auto& [name, triples] : stored.named) {
    if (std::ranges::count(dataset->default_graphs, name.value) > 0)
      chosen.default_graph.insert(triples.begin(), triples.end());
    if (!dataset->named_graphs || std::ranges::count(*dataset->named_graphs, name.value) > 0)
      chosen.named[name] = triples;
  }
  return chosen;
}

std::vector<testing::Row> instances_of(const sparql::Construct& form, const Bindings& solutions) {
  std::set<testing::Row> triples;
  for (std::size_t i = 0; i < solutions.size(); ++i) {
    const auto filled = [&](const sparql::VarOrTerm& part) {
      const auto* term = std::get_if<Term>(&part);
      const bool fresh = term != nullptr && term->kind == TermKind::blank;
      return fresh ? make_blank(fmt::format("fresh{}_{}", i, term->value)) : value_of(part, solutions[i]);
    };
    for (const auto& [subject, predicate, object] : form.triples) {
      const testing::Row row{filled(subject), filled(predicate), filled(object)};
      if (row[0] && !is_literal(row[0]) && row[1] && row[1]->kind == TermKind::iri && row[2])
        triples.insert(row);
    }
  }
  return {triples.begin(), triples.end()};
}

}  // namespace

Evaluation evaluate(const sparql::Query& query, const std::vector<Quad>& quads) {
  const Graphs graphs = graphs_of(quads, query.dataset);
  Evaluation result;
  const Bindings solutions =
      PatternEvaluator{&graphs.named, &graphs.default_graph, &result.ambiguous, {}}.evaluate(*query.pattern);
  if (const auto* select = std::get_if<sparql::Select>(&query.form)) {
    for (const sparql::Variable& variable : select->variables)
      result.answer.variables.push_back(variable.name);
    for (const Binding& solution : solutions) {
      testing::Row& row = result.answer.rows.emplace_back();
      for (const sparql::Variable& variable : select->variables) row.push_back(value_of(variable, solution));
    }
  } else if (const auto* construct = std::get_if<sparql::Construct>(&query.form)) {
    result.answer = testing::graph_answer(instances_of(*construct, solutions));
  } else if (std::holds_alternative<sparql::Ask>(query.form)) {
    result.answer.boolean = !solutions.empty();
  } else {
    throw Uncovered("DESCRIBE");
  }
  return result;
}

}  // namespace roost::naive
