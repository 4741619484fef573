#include "indexes/bitset/star_counting.h"

#include <algorithm>

#include "query/algebra/traversal.h"
#include "query/plan/filter_placement.h"

namespace roost::sparql {
namespace {

const Variable* counted_variable(const Aggregate& aggregate) {
  return aggregate.argument ? std::get_if<Variable>(&aggregate.argument->node) : nullptr;
}

bool counts_alike(const Group& group) {
  return !group.aggregates.empty() && std::ranges::all_of(group.aggregates, [&](const auto& entry) {
    const Aggregate& aggregate = entry.second;
    return aggregate.function == SetFunction::count &&
           aggregate.distinct == group.aggregates.front().second.distinct &&
           (counted_variable(aggregate) != nullptr || (!aggregate.argument && !aggregate.distinct));
  });
}

std::set<Variable> variables_read_by(const Group& group) {
  std::set<Variable> read(group.keys.begin(), group.keys.end());
  for (const auto& entry : group.aggregates) {
    if (const Variable* variable = counted_variable(entry.second)) read.insert(*variable);
  }
  return read;
}

// Counting a sub-query is counting its pattern.
void look_through_subquery(Group& group) {
  const auto* distinct = std::get_if<Distinct>(&group.input->node);
  const auto* project = std::get_if<Project>(&(distinct != nullptr ? distinct->input : group.input)->node);
  if (project == nullptr || (distinct != nullptr && project->variables.size() != 1)) return;
  const auto is_projected = [&](const Variable& variable) {
    return std::ranges::count(project->variables, variable) > 0;
  };
  if (!std::ranges::all_of(variables_read_by(group), is_projected)) return;
  for (auto& entry : group.aggregates) {
    if (distinct != nullptr)
      entry.second = {.distinct = true, .argument = Expression{project->variables.front()}};
  }
  group.input = PatternPtr(project->input);
}

// Takes from the rest the one triple by whose values the resources can be counted.
std::optional<TriplePattern> take_open_triple(Star& star) {
  const VarOrTerm subject = star.reader.subject();
  const auto is_given = [&](const VarOrTerm& part) {
    return std::holds_alternative<Variable>(part) &&
           star.bag.front().given.contains(std::get<Variable>(part));
  };
  const auto found = std::ranges::find_if(star.rest.triples, [&](const TriplePattern& triple) {
    return triple.subject == subject && std::holds_alternative<Variable>(triple.object) &&
           triple.object != subject && triple.predicate != subject && triple.predicate != triple.object &&
           !is_given(triple.object) && !is_given(triple.predicate) &&
           star.reader.bitsets().has_all_values(triple.predicate);
  });
  if (found == star.rest.triples.end()) return std::nullopt;
  const TriplePattern open = *found;
  star.rest.triples.erase(found);
  return open;
}

bool draws_for_each_solution(const GroupParts& parts) {
  return std::ranges::any_of(parts.steps, [](const Pattern& step) {
    return std::ranges::any_of(expressions_of(step), [](const Expression* expression) {
      return plan::is_random(*expression) || !plan::exists_patterns(*expression).empty();
    });
  });
}

Relation counts_of(const Star& star, const Branch& branch, const std::optional<TriplePattern>& open,
                   const std::vector<Variable>& results, bool keep_zero) {
  const Sql set = star.reader.set_of(branch);
  Relation relation{star.description() + ", counted",
                    format_sql("SELECT roost.cardinality({}) AS count", set)};
  for (const Variable& result : results)
    relation.columns[result] = literal_term(Scalar::integer, "count", false);
  if (open) {
    const auto& value = std::get<Variable>(open->object);
    relation.description += " by ?" + value.name;
    relation.select = star.reader.bitsets().value_counts(open->predicate, set);
    relation.columns[value] = text_term("value", any_kind, false);
    if (const auto* predicate = std::get_if<Variable>(&open->predicate))
      relation.columns[*predicate] = resource_term("predicate");
  } else if (!keep_zero) {
    relation.select = format_sql("SELECT count FROM ({} OFFSET 0) counted WHERE count > 0", relation.select);
  }
  return relation;
}

}  // namespace

PatternPtr counted_by_bitsets(Group group, const RelationWriter& writer, const Variable& spare) {
  if (!counts_alike(group)) return nullptr;
  look_through_subquery(group);
  const bool distinct = group.aggregates.front().second.distinct;
  std::optional<Star> star =
      find_star(group.input, writer, distinct ? DistinctBy(variables_read_by(group)) : std::nullopt);
  if (!star) return nullptr;
  const Variable& subject = star->reader.subject();
  const std::optional<TriplePattern> open = take_open_triple(*star);
  const std::set<Variable> keys(group.keys.begin(), group.keys.end());
  if (keys.contains(subject) || star->rest.variables().contains(subject) ||
      draws_for_each_solution(star->rest))
    return nullptr;

  std::set<Variable> dimensions;  // a count is for one combination of these
  for (const auto& entry : star->bag.front().given) dimensions.insert(entry.first);
  if (open) {
    for (const Variable& variable : in_scope_variables({Bgp{{*open}}})) dimensions.insert(variable);
    dimensions.erase(subject);
  }
  std::vector<Variable> results;
  for (const auto& [result, aggregate] : group.aggregates) {
    const Variable* counted = counted_variable(aggregate);
    if (counted != nullptr && *counted != subject && (distinct || !dimensions.contains(*counted)))
      return nullptr;
    results.push_back(result);
  }
  if (star->rest.empty() && keys == dimensions && (distinct || star->bag.size() == 1)) {
    return union_of_branches(star->bag, [&](const Branch& branch) {
      return counts_of(*star, branch, open, results, keys.empty());
    });
  }
  // Counts of distinct resources do not add up, but a group that has only one may have it several times.
  if (distinct && (keys.empty() || !std::ranges::includes(keys, dimensions))) return nullptr;
  group.input = star->rest.joined_with(union_of_branches(
      star->bag, [&](const Branch& branch) { return counts_of(*star, branch, open, {spare}, false); }));
  for (auto& entry : group.aggregates)
    entry.second = {.function = distinct ? SetFunction::max : SetFunction::sum,
                    .argument = Expression{spare}};
  return make_pattern(std::move(group));
}

}  // namespace roost::sparql
