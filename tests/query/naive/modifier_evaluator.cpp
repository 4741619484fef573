// The part of PatternEvaluator that groups, orders, projects and slices.
#include <algorithm>
#include <set>

#include "query/algebra/traversal.h"
#include "tests/query/naive/aggregates.h"
#include "tests/query/naive/pattern_evaluator.h"

namespace roost::naive {
namespace {

Binding restricted_to(const Binding& binding, const std::vector<sparql::Variable>& variables) {
  Binding result;
  for (const sparql::Variable& variable : variables) {
    if (const Value value = value_of(variable, binding)) result.emplace(variable.name, *value);
  }
  return result;
}

std::size_t count_solutions(Bindings members, bool distinct) {
  for (Binding& member : members)
    std::erase_if(member, [](const auto& entry) { return sparql::Variable{entry.first}.hidden(); });
  return distinct ? std::set<Binding>(members.begin(), members.end()).size() : members.size();
}

std::partial_ordering order_of(const PatternEvaluator& evaluator, const sparql::OrderBy& order,
                               const Binding& left, const Binding& right) {
  for (const auto& [key, descending] : order.conditions) {
    const Value a = evaluator.compute(key, left);
    const Value b = evaluator.compute(key, right);
    const std::partial_ordering result = descending ? sort_order(b, a) : sort_order(a, b);
    if (!std::is_eq(result)) return result;
  }
  return std::partial_ordering::equivalent;
}

// Whether the ORDER BY under a Slice leaves only one sequence of projected solutions.
bool order_is_fixed(const PatternEvaluator& evaluator, const sparql::Pattern& pattern) {
  const auto* project = std::get_if<sparql::Project>(&pattern.node);
  if (project == nullptr) return order_is_fixed(evaluator, *sparql::inputs_of(pattern).front());
  const auto* order = std::get_if<sparql::OrderBy>(&project->input->node);
  if (order == nullptr) return false;
  const Bindings sorted = evaluator.evaluate(*project->input);
  for (std::size_t i = 1; i < sorted.size(); ++i) {
    const std::partial_ordering step = order_of(evaluator, *order, sorted[i - 1], sorted[i]);
    const bool alike =
        restricted_to(sorted[i - 1], project->variables) == restricted_to(sorted[i], project->variables);
    if (!std::is_lt(step) && !(std::is_eq(step) && alike)) return false;
  }
  return true;
}

}  // namespace

Bindings PatternEvaluator::operator()(const sparql::Group& group) const {
  std::map<Binding, Bindings> groups;
  if (group.keys.empty()) groups[{}];
  for (const Binding& binding : evaluate(*group.input))
    groups[restricted_to(binding, group.keys)].push_back(binding);
  Bindings result;
  for (const auto& [key, members] : groups) {
    Binding& row = result.emplace_back(key);
    for (const auto& [variable, aggregate] : group.aggregates) {
      if (!aggregate.argument) {
        row.emplace(variable.name, integer_term(count_solutions(members, aggregate.distinct)));
        continue;
      }
      std::vector<Value> values;
      for (const Binding& member : members) values.push_back(compute(*aggregate.argument, member));
      if (const Value value = aggregate_of(aggregate, values, *ambiguous)) row.emplace(variable.name, *value);
    }
  }
  return result;
}

// An insertion sort, since the order is partial.
Bindings PatternEvaluator::operator()(const sparql::OrderBy& order) const {
  Bindings result;
  for (const Binding& binding : evaluate(*order.input)) {
    const auto is_later = [&](const Binding& other) {
      return std::is_lt(order_of(*this, order, binding, other));
    };
    result.insert(std::ranges::find_if(result, is_later), binding);
  }
  return result;
}

Bindings PatternEvaluator::operator()(const sparql::Project& project) const {
  Bindings result =
      PatternEvaluator{named_graphs, active_graph, ambiguous, restricted_to(outer, project.variables)}
          .evaluate(*project.input);
  for (Binding& binding : result) {
    binding = restricted_to(binding, project.variables);
    binding.insert(outer.begin(), outer.end());
  }
  return result;
}

Bindings PatternEvaluator::operator()(const sparql::Distinct& distinct) const {
  std::set<Binding> seen;
  Bindings result;
  for (const Binding& binding : evaluate(*distinct.input)) {
    if (seen.insert(binding).second) result.push_back(binding);
  }
  return result;
}

Bindings PatternEvaluator::operator()(const sparql::Reduced& reduced) const {
  return evaluate(*reduced.input);
}

Bindings PatternEvaluator::operator()(const sparql::Slice& slice) const {
  const Bindings all = evaluate(*slice.input);
  Bindings result;
  for (std::size_t i = slice.offset; i < all.size() && result.size() < slice.limit.value_or(all.size()); ++i)
    result.push_back(all[i]);
  if (!result.empty() && result.size() < all.size() && !order_is_fixed(*this, *slice.input))
    *ambiguous = true;
  return result;
}

}  // namespace roost::naive
