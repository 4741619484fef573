#include "tests/query/naive/pattern_evaluator.h"

#include <algorithm>

#include "query/algebra/traversal.h"
#include "tests/query/naive/functions.h"

namespace roost::naive {
namespace {

// Keeps the time of a random query in bounds.
constexpr std::size_t most_solutions = 3000;

bool unify(Binding& binding, const sparql::VarOrTerm& part, const Term& term) {
  const auto* variable = std::get_if<sparql::Variable>(&part);
  return (variable == nullptr ? std::get<Term>(part)
                              : binding.try_emplace(variable->name, term).first->second) == term;
}

bool compatible(const Binding& left, const Binding& right) {
  return std::ranges::all_of(left, [&](const auto& entry) {
    return !right.contains(entry.first) || right.at(entry.first) == entry.second;
  });
}

Bindings joined(const Bindings& left, const Bindings& right) {
  Bindings result;
  for (const Binding& a : left) {
    for (const Binding& b : right) {
      if (compatible(a, b)) result.emplace_back(a).insert(b.begin(), b.end());
    }
    if (result.size() > most_solutions) throw Uncovered("too many solutions");
  }
  return result;
}

void append_all(Bindings& all, const Bindings& more) {
  all.insert(all.end(), more.begin(), more.end());
  if (all.size() > most_solutions) throw Uncovered("too many solutions");
}

}  // namespace

Value value_of(const sparql::VarOrTerm& part, const Binding& binding) {
  if (const auto* term = std::get_if<Term>(&part)) return *term;
  const auto found = binding.find(std::get<sparql::Variable>(part).name);
  return found == binding.end() ? std::nullopt : Value(found->second);
}

Value PatternEvaluator::compute(const sparql::Expression& expression, const Binding& binding) const {
  if (const auto* term = std::get_if<Term>(&expression.node)) return *term;
  if (const auto* variable = std::get_if<sparql::Variable>(&expression.node))
    return value_of(*variable, binding);
  if (const auto* exists = std::get_if<sparql::Exists>(&expression.node)) {
    return boolean_term(
        !PatternEvaluator{named_graphs, active_graph, ambiguous, binding}.evaluate(*exists->pattern).empty());
  }
  std::vector<Value> arguments;
  for (const sparql::Expression& argument : sparql::arguments_of(expression))
    arguments.push_back(compute(argument, binding));
  if (const auto* call = std::get_if<sparql::Call>(&expression.node))
    return naive::apply(call->function, arguments);
  return cast(std::get<sparql::IriCall>(expression.node).iri, arguments.at(0));
}

bool PatternEvaluator::holds(const sparql::Expression& condition, const Binding& binding) const {
  return effective_boolean(compute(condition, binding)).value_or(false);
}

Bindings PatternEvaluator::operator()(const sparql::Bgp& bgp) const {
  Bindings result{outer};
  for (const sparql::TriplePattern& pattern : bgp.triples) {
    Bindings matches;
    for (const auto& [subject, predicate, object] : *active_graph) {
      Binding match;
      if (unify(match, pattern.predicate, predicate) && unify(match, pattern.subject, subject) &&
          unify(match, pattern.object, object)) {
        matches.push_back(match);
      }
    }
    result = joined(result, matches);
  }
  return result;
}

Bindings PatternEvaluator::operator()(const sparql::PathPattern& path) const {
  Bindings result;
  for (const auto& [start, end] :
       match_path(*active_graph, path.path, value_of(path.subject, outer), value_of(path.object, outer))) {
    Binding match = outer;
    if (unify(match, path.subject, start) && unify(match, path.object, end)) result.push_back(match);
  }
  return result;
}

Bindings PatternEvaluator::operator()(const sparql::Join& join) const {
  Bindings result{outer};
  for (const auto& operand : join.operands) result = joined(result, evaluate(*operand));
  return result;
}

Bindings PatternEvaluator::operator()(const sparql::LeftJoin& join) const {
  const Bindings right = evaluate(*join.right);
  Bindings result;
  for (const Binding& left : evaluate(*join.left)) {
    Bindings matches = joined({left}, right);
    std::erase_if(matches,
                  [&](const Binding& match) { return join.condition && !holds(*join.condition, match); });
    append_all(result, matches.empty() ? Bindings{left} : matches);
  }
  return result;
}

Bindings PatternEvaluator::operator()(const sparql::Filter& filter) const {
  Bindings result = evaluate(*filter.input);
  std::erase_if(result, [&](const Binding& binding) { return !holds(filter.condition, binding); });
  return result;
}

Bindings PatternEvaluator::operator()(const sparql::Union& either) const {
  Bindings result;
  for (const auto& operand : either.operands) append_all(result, evaluate(*operand));
  return result;
}

Bindings PatternEvaluator::operator()(const sparql::Minus& minus) const {
  Bindings result = evaluate(*minus.left);
  for (const Binding& right : evaluate(*minus.right)) {
    std::erase_if(result, [&](const Binding& left) {
      const auto is_shared = [&](const auto& entry) {
        return left.contains(entry.first) && !outer.contains(entry.first);
      };
      return compatible(left, right) && std::ranges::any_of(right, is_shared);
    });
  }
  return result;
}

Bindings PatternEvaluator::operator()(const sparql::Lateral& lateral) const {
  Bindings result;
  for (const Binding& left : evaluate(*lateral.left))
    append_all(result, joined({left}, PatternEvaluator{named_graphs, active_graph, ambiguous, left}.evaluate(
                                          *lateral.right)));
  return result;
}

Bindings PatternEvaluator::operator()(const sparql::Graph& graph) const {
  Bindings result;
  for (const auto& [name, triples] : *named_graphs) {
    Binding named = outer;
    if (!unify(named, graph.name, name)) continue;
    append_all(
        result,
        joined({named}, PatternEvaluator{named_graphs, &triples, ambiguous, outer}.evaluate(*graph.input)));
  }
  return result;
}

Bindings PatternEvaluator::operator()(const sparql::Extend& extend) const {
  Bindings result = evaluate(*extend.input);
  for (Binding& binding : result) {
    if (const Value value = compute(extend.expression, binding))
      binding.emplace(extend.variable.name, *value);
  }
  return result;
}

Bindings PatternEvaluator::operator()(const sparql::Values& values) const {
  Bindings result;
  for (const auto& row : values.rows) {
    Binding& binding = result.emplace_back();
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (row[i]) binding.emplace(values.variables[i].name, *row[i]);
    }
  }
  return joined({outer}, result);
}

Bindings PatternEvaluator::operator()(const sparql::Service& /*service*/) const {
  throw Uncovered("SERVICE");
}

Bindings PatternEvaluator::operator()(const sparql::Relation& relation) const {
  throw Uncovered(relation.description);
}

}  // namespace roost::naive
