#include "query/plan/solution_use.h"

#include <algorithm>

#include "query/plan/filter_placement.h"
#include "query/plan/variable_use.h"

namespace roost::sparql::plan {
namespace {

using Duplicates = SolutionUse::Duplicates;

// Each of equal solutions would draw a value of its own.
bool has_random_value(const Plan& plan) {
  const bool draws = std::visit(
      Overloaded{[](const Filter& filter) { return is_random(filter.condition); },
                 [](const Extend& extend) { return is_random(extend.expression); },
                 [](const LeftJoin& join) { return join.condition && is_random(*join.condition); },
                 [](const Group& group) {
                   return std::ranges::any_of(group.aggregates, [](const auto& entry) {
                     return entry.second.argument && is_random(*entry.second.argument);
                   });
                 },
                 [](const Select& select) {
                   return std::ranges::any_of(select.order, is_random, &OrderCondition::expression);
                 },
                 [](const auto&) { return false; }},
      plan.node);
  return draws || std::ranges::any_of(plan.inputs, [](const Plan& input) { return has_random_value(input); });
}

bool is_constant(const VarOrTerm& part) { return std::holds_alternative<Term>(part); }

bool has_no_constant(const Plan& plan) {
  const bool is_open = std::visit(
      Overloaded{[](const RowScan& scan) {
                   return !scan.type_sets && !is_constant(scan.subject) &&
                          std::ranges::none_of(scan.columns, is_constant, &RowColumn::object);
                 },
                 [](const SideScan& scan) { return !is_constant(scan.subject) && !is_constant(scan.object); },
                 [](const OverflowScan& scan) {
                   return !is_constant(scan.triple.subject) && !is_constant(scan.triple.object);
                 },
                 [](const Sources& sources) {
                   return sources.tests.empty() && !is_constant(sources.triple.subject) &&
                          !is_constant(sources.triple.object);
                 },
                 [](const Closure& closure) {
                   return !is_constant(closure.subject) && !is_constant(closure.object);
                 },
                 [](const Filter& filter) {
                   return std::ranges::none_of(conjuncts_of(filter.condition), [](const Expression& test) {
                     return exists_patterns(test).empty();
                   });
                 },
                 [](const Select& select) { return !select.limit; }, [](const Values&) { return false; },
                 [](const Relation&) { return false; }, [](const auto&) { return true; }},
      plan.node);
  return is_open && std::ranges::all_of(plan.inputs, has_no_constant);
}

Duplicates duplicates_below(const Group& group) {
  Duplicates duplicates = Duplicates::are_ignored;
  for (const auto& [variable, aggregate] : group.aggregates) {
    const SetFunction function = aggregate.function;
    if (function == SetFunction::group_concat || (aggregate.distinct && !aggregate.argument))
      return Duplicates::matter;
    if (!aggregate.distinct &&
        (function == SetFunction::count || function == SetFunction::sum || function == SetFunction::avg))
      duplicates = Duplicates::are_weighed;
  }
  return duplicates;
}

SolutionUse use_by_group(const Plan& plan, const Group& group) {
  const bool counts_solutions = std::ranges::any_of(
      group.aggregates, [](const auto& entry) { return entry.second.distinct && !entry.second.argument; });
  return {
      .needed = counts_solutions ? plan.mentioned : own_variables(plan),
      .duplicates = has_random_value(plan) ? Duplicates::matter : duplicates_below(group),
      .in_bulk = has_no_constant(plan),
      .wants_distinct = group.aggregates.empty(),
      .is_only_counted = group.keys.empty() && std::ranges::none_of(group.aggregates, [](const auto& entry) {
                           return entry.second.argument.has_value();
                         })};
}

SolutionUse use_by_select(const Plan& plan, const Select& select, const SolutionUse& use) {
  const bool passes_on = use.duplicates == Duplicates::are_ignored && !select.limit && select.offset == 0;
  return {.needed = own_variables(plan),
          .duplicates = (select.distinct || passes_on) && !has_random_value(plan) ? Duplicates::are_ignored
                                                                                  : Duplicates::matter,
          .is_joined = use.is_joined && !select.distinct,
          .in_bulk = (select.distinct || use.in_bulk) && has_no_constant(plan),
          .wants_distinct = select.distinct && !use.is_joined};
}

}  // namespace

std::vector<SolutionUse> uses_of_inputs(const Plan& plan, const SolutionUse& use) {
  const auto& node = plan.node;
  if (const auto* group = std::get_if<Group>(&node)) return {use_by_group(plan, *group)};
  if (const auto* select = std::get_if<Select>(&node)) return {use_by_select(plan, *select, use)};
  SolutionUse below = use;
  below.needed = needed_from_inputs(plan, use.needed);
  if (!std::holds_alternative<Union>(node)) {
    const auto* filter = std::get_if<Filter>(&node);
    const auto is_scan = [](const Plan& input) {
      return !std::holds_alternative<KnownPredicate>(input.node);
    };
    below.is_joined = use.is_joined || std::ranges::count_if(plan.inputs, is_scan) > 1 ||
                      (filter != nullptr && !exists_patterns(filter->condition).empty());
    below.wants_distinct = below.is_only_counted = false;
  }
  if (std::holds_alternative<InGraph>(node) || std::holds_alternative<Lateral>(node))
    below.duplicates = Duplicates::matter;
  std::vector<SolutionUse> uses(plan.inputs.size(), below);
  if (std::holds_alternative<Minus>(node) && !has_random_value(plan.inputs.back()))
    uses.back().duplicates = Duplicates::are_ignored;
  return uses;
}

}  // namespace roost::sparql::plan
