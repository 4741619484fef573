#include "query/plan/filter_placement.h"

#include <algorithm>

#include "query/algebra/traversal.h"

namespace roost::sparql::plan {
namespace {

void collect_exists(const Expression& expression, std::vector<const Pattern*>& found) {
  if (const auto* exists = std::get_if<Exists>(&expression.node)) found.push_back(exists->pattern.get());
  for (const Expression& argument : arguments_of(expression)) collect_exists(argument, found);
}

void collect_conjuncts(const Expression& condition, std::vector<Expression>& found) {
  const auto* call = std::get_if<Call>(&condition.node);
  if (call == nullptr || call->function != Function::logical_and) return found.push_back(condition);
  for (const Expression& argument : call->arguments) collect_conjuncts(argument, found);
}

bool move_into_sources(Plan& input, const Expression& test) {
  const std::vector<Variable> variables = mentioned_variables(test);
  if (variables.size() != 1 || is_random(test) || !exists_patterns(test).empty()) return false;
  auto* found = find_required<Sources>(input, [&](const Sources& sources) {
    return sources.triple.object == VarOrTerm(variables.front()) &&
           std::holds_alternative<Term>(sources.triple.predicate);
  });
  if (found != nullptr) found->tests.push_back(test);
  return found != nullptr;
}

}  // namespace

bool draws_randomly(Function function) {
  return function == Function::rand || function == Function::uuid || function == Function::struuid ||
         function == Function::bnode;
}

bool is_random(const Expression& expression) {
  const auto* call = std::get_if<Call>(&expression.node);
  return (call != nullptr && draws_randomly(call->function)) ||
         std::ranges::any_of(arguments_of(expression), is_random);
}

std::vector<const Pattern*> exists_patterns(const Expression& expression) {
  std::vector<const Pattern*> found;
  collect_exists(expression, found);
  return found;
}

std::vector<Expression> conjuncts_of(const Expression& condition) {
  std::vector<Expression> conjuncts;
  collect_conjuncts(condition, conjuncts);
  return conjuncts;
}

Expression all_conjuncts(std::vector<Expression> tests) {
  if (tests.size() == 1) return std::move(tests.front());
  return {Call{Function::logical_and, std::move(tests)}};
}

VariableSet required_variables(const Expression& condition) {
  VariableSet required;
  for (const Expression& test : conjuncts_of(condition)) {
    const auto* call = std::get_if<Call>(&test.node);
    if (call != nullptr && call->function == Function::bound)
      required.insert(std::get<Variable>(call->arguments.front().node));
  }
  return required;
}

Plan plan_filter(Plan input, const Expression& condition) {
  std::vector<Expression> conjuncts = conjuncts_of(condition);
  std::erase_if(conjuncts, [&](const Expression& test) { return move_into_sources(input, test); });
  if (conjuncts.empty() || input.is_nothing()) return input;
  return make_plan(Filter{all_conjuncts(std::move(conjuncts))}, std::move(input));
}

}  // namespace roost::sparql::plan
