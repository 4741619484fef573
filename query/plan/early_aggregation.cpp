#include "query/plan/early_aggregation.h"

#include <algorithm>

#include "query/plan/complements.h"
#include "query/plan/late_classes.h"
#include "query/plan/row_folding.h"
#include "query/plan/row_formulas.h"
#include "query/plan/variable_use.h"

namespace roost::sparql::plan {
namespace {

using Weights = std::vector<Variable>;

// COUNT of what is always bound needs no value.
void count_solutions_instead(Group& group, const Plan& input) {
  for (auto& [result, aggregate] : group.aggregates) {
    const auto* variable = aggregate.argument ? std::get_if<Variable>(&aggregate.argument->node) : nullptr;
    if (aggregate.function == SetFunction::count && !aggregate.distinct && variable != nullptr &&
        input.certain.contains(*variable))
      aggregate.argument.reset();
  }
}

// PostgreSQL sorts for an aggregate's DISTINCT, and can hash, in parallel, for a GROUP BY.
void group_for_distinct(Plan& plan, Group& group) {
  if (group.aggregates.size() != 1) return;
  Aggregate& aggregate = group.aggregates.front().second;
  const auto* variable = aggregate.argument ? std::get_if<Variable>(&aggregate.argument->node) : nullptr;
  if (!aggregate.distinct || variable == nullptr || aggregate.function == SetFunction::group_concat) return;
  VariableSet keys(group.keys.begin(), group.keys.end());
  keys.insert(*variable);
  plan.inputs.front() = make_plan(Group{.keys = {keys.begin(), keys.end()}}, std::move(plan.inputs.front()));
  aggregate.distinct = false;
}

// The variable of isLiteral, and whether it is negated.
std::pair<const Variable*, bool> literal_test(const Expression& test) {
  const auto* call = std::get_if<Call>(&test.node);
  if (call != nullptr && call->function == Function::logical_not) {
    const auto [variable, is_negated] = literal_test(call->arguments.front());
    return {variable, !is_negated};
  }
  if (call == nullptr || call->function != Function::is_literal) return {nullptr, false};
  return {std::get_if<Variable>(&call->arguments.front().node), false};
}

class EarlyAggregator {
 public:
  EarlyAggregator(const QueryPlan& query, const StoreLayout& layout, FreshVariables& fresh)
      : query_(query), layout_(layout), mapping_(layout.mapping()), fresh_(fresh) {}

  // Adds the variables that weigh the plan's solutions.
  void rewrite(Plan& plan, const SolutionUse& use, Weights& weights) {
    const bool may_subtract = is_weighed(use) && use.is_only_counted && layout_.shortcuts().kept_counts;
    while (fold_into_row(plan, use, query_, layout_) ||
           (may_merge(use) &&
            (split_into_branches(plan, use) || list_classes_late(plan, use, layout_, fresh_, weights))) ||
           (may_subtract && count_by_complement(plan, mapping_, fresh_, weights)))
      summarize_variables(plan);
    if (auto* group = std::get_if<Group>(&plan.node)) {
      if (group->is_early) return;
      count_solutions_instead(*group, plan.inputs.front());
      group_for_distinct(plan, *group);
      summarize_variables(plan);
      return rewrite(plan.inputs.front(), uses_of_inputs(plan, use).front(), group->weights);
    }
    if (std::holds_alternative<Closure>(plan.node)) return;
    if (plan.inputs.empty() || std::holds_alternative<Sources>(plan.node)) {
      if (may_merge(use)) rewrite_scan(plan, use, weights);
      return;
    }
    const std::vector<SolutionUse> uses = uses_of_inputs(plan, use);
    // Values from outside stand in for variables on the right of LATERAL, which none of this allows for.
    const std::size_t count = std::holds_alternative<Lateral>(plan.node) ? 1 : uses.size();
    for (std::size_t at = 0; at < count; ++at) rewrite(plan.inputs[at], uses[at], weights);
  }

 private:
  static bool may_merge(const SolutionUse& use) { return use.duplicates != SolutionUse::Duplicates::matter; }
  static bool is_weighed(const SolutionUse& use) {
    return use.duplicates == SolutionUse::Duplicates::are_weighed;
  }

  Variable new_weight(const SolutionUse& use, Weights& weights) {
    Variable weight = fresh_.next("weight");
    if (is_weighed(use)) weights.push_back(weight);
    return weight;
  }

  // Makes a union of it, if some branches can then be counted.
  bool split_into_branches(Plan& plan, const SolutionUse& use) {
    if (!layout_.shortcuts().kept_counts) return false;
    if (const auto* sources = std::get_if<Sources>(&plan.node)) {
      if (!sources->tests.empty() || use.needs(sources->triple.subject) ||
          (use.is_joined && is_among(sources->triple.object, use.needed)))
        return false;
      plan.node = Union{};
      return true;
    }
    if (std::holds_alternative<Filter>(plan.node)) return split_by_kind_of_object(plan, use);
    return std::holds_alternative<Join>(plan.node) && plan.inputs.size() == 2 && use.in_bulk &&
           (distribute(plan, 0, use) || distribute(plan, 1, use));
  }

  // A row that is joined with a union becomes part of each branch.
  bool distribute(Plan& plan, std::size_t position, const SolutionUse& use) const {
    const auto* row = std::get_if<RowScan>(&plan.inputs[1 - position].node);
    Plan& alternatives = plan.inputs[position];
    if (row == nullptr || use.needs(row->subject) || !std::holds_alternative<Union>(alternatives.node))
      return false;
    const FormulaReader reader{query_, mapping_, std::get<Variable>(row->subject)};
    const VariableSet needed = needed_from_inputs(plan, use.needed);
    if (std::ranges::none_of(alternatives.inputs,
                             [&](const Plan& branch) { return reader.read(branch, needed).has_value(); }))
      return false;
    std::vector<Plan> branches;
    for (Plan& branch : alternatives.inputs)
      branches.push_back(join_of({plan.inputs[1 - position], std::move(branch)}));
    plan = union_of(std::move(branches));
    return true;
  }

  // A column holds either literals or resources.
  bool split_by_kind_of_object(Plan& plan, const SolutionUse& use) {
    const Filter filter = std::get<Filter>(plan.node);
    const auto [variable, wants_links] = literal_test(filter.condition);
    Plan& input = plan.inputs.front();
    const auto* sources = std::get_if<Sources>(&input.node);
    if (variable == nullptr || sources == nullptr || sources->triple.object != VarOrTerm(*variable) ||
        !sources->tests.empty() || use.needs(sources->triple.subject) || use.needs(*variable))
      return false;
    std::vector<Plan> branches;
    for (Plan& branch : input.inputs)
      branches.push_back(with_objects_of_kind(std::move(branch), filter, wants_links, use));
    plan = union_of(std::move(branches));
    return true;
  }

  Plan with_objects_of_kind(Plan source, const Filter& filter, bool wants_links,
                            const SolutionUse& use) const {
    const auto is_unwanted = [&](PropertyIndex index) {
      return (mapping_.properties[index].type == ValueType::resource) != wants_links;
    };
    const auto any = [](const auto& /*scan*/) { return true; };
    if (auto* scan = std::get_if<OverflowScan>(&source.node); scan != nullptr && is_countable(*scan, use)) {
      for (PropertyIndex index = 0; index < mapping_.properties.size(); ++index) {
        if (is_unwanted(index)) scan->excluded_predicates.push_back(mapping_.properties[index].iri);
      }
      return source;
    }
    if (auto* cells = std::get_if<CellScan>(&source.node);
        cells != nullptr && has_free_ends(cells->triple, use)) {
      std::erase_if(cells->properties, is_unwanted);
      return cells->properties.empty() ? Plan{} : std::move(source);
    }
    if (const auto* side = find_required<SideScan>(source, any))
      return is_unwanted(side->property) ? Plan{} : std::move(source);
    const auto* row = find_required<RowScan>(source, any);
    if (row == nullptr) return make_plan(filter, std::move(source));
    return (row->columns.empty() ? !wants_links : is_unwanted(row->columns.front().property))
               ? Plan{}
               : std::move(source);
  }

  static bool has_free_ends(const TriplePattern& triple, const SolutionUse& use) {
    return !use.needs(triple.subject) && !use.needs(triple.object) && triple.subject != triple.object &&
           triple.predicate != triple.subject && triple.predicate != triple.object;
  }

  bool is_countable(const OverflowScan& scan, const SolutionUse& use) const {
    return scan.source == OverflowScan::Source::tables && has_free_ends(scan.triple, use) &&
           std::ranges::none_of(mapping_.properties, &MappedProperty::several_in_row);
  }

  ValueCounts counts_for(const TriplePattern& triple, const SolutionUse& use, Weights& weights) {
    ValueCounts counts{.weight = new_weight(use, weights)};
    if (is_among(triple.predicate, use.needed)) counts.predicate = std::get<Variable>(triple.predicate);
    return counts;
  }

  ValueCounts counts_for(const OverflowScan& scan, const SolutionUse& use, Weights& weights) {
    ValueCounts counts = counts_for(scan.triple, use, weights);
    const std::set<std::string_view> excluded(scan.excluded_predicates.begin(),
                                              scan.excluded_predicates.end());
    for (PropertyIndex index = 0; index < mapping_.properties.size(); ++index) {
      const MappedProperty& property = mapping_.properties[index];
      const bool is_wanted = property.type == ValueType::resource
                                 ? std::ranges::count(scan.without_links, index) == 0
                                 : !scan.resource_object;
      if (property.has_place() && is_wanted && !excluded.contains(property.iri))
        counts.properties.push_back(index);
    }
    return counts;
  }

  void rewrite_scan(Plan& plan, const SolutionUse& use, Weights& weights) {
    const bool has_counts = layout_.shortcuts().kept_counts;
    Weights own;
    if (auto* row = std::get_if<RowScan>(&plan.node)) {
      weigh_row(*row, use, own);
    } else if (const auto* values = std::get_if<SideScan>(&plan.node)) {
      if (has_counts && !use.needs(values->subject) && !use.needs(values->object) &&
          values->subject != values->object)
        plan.node = ValueCounts{.properties = {values->property}, .weight = new_weight(use, own)};
    } else if (const auto* scan = std::get_if<OverflowScan>(&plan.node)) {
      if (has_counts && is_countable(*scan, use)) plan.node = counts_for(*scan, use, own);
    } else if (const auto* cells = std::get_if<CellScan>(&plan.node);
               cells != nullptr && has_counts && has_free_ends(cells->triple, use)) {
      ValueCounts counts = counts_for(cells->triple, use, own);
      counts.properties = cells->properties;
      plan.node = std::move(counts);
    }

    Group group{.weights = own, .is_early = true};
    for (const Variable& variable : plan.mentioned) {
      if (use.needed.contains(variable)) group.keys.push_back(variable);
    }
    const MappedProperty* repeated = group.keys.size() == 1 ? repeated_property(plan, use) : nullptr;
    group.skips = repeated != nullptr && use.wants_distinct && !use.is_joined && !is_weighed(use) &&
                  own.empty() && !use.needs(subject_of(plan)) && !repeated->long_text;
    const bool is_grouped_by_id =
        repeated != nullptr && (repeated->type == ValueType::resource || use.needs(subject_of(plan)));
    auto* side = std::get_if<SideScan>(&plan.node);
    if (!use.in_bulk || (!group.skips && !((use.is_joined || side != nullptr) && is_grouped_by_id))) {
      weights.insert(weights.end(), own.begin(), own.end());
      return;
    }
    if (side != nullptr && !group.skips) side->sorted_by = group.keys.front();
    if (is_weighed(use)) group.aggregates.emplace_back(new_weight(use, weights), Aggregate{});
    plan = make_plan(std::move(group), std::move(plan));
  }

  static const VarOrTerm& subject_of(const Plan& scan) {
    const auto* row = std::get_if<RowScan>(&scan.node);
    return row != nullptr ? row->subject : std::get<SideScan>(scan.node).subject;
  }

  // The property of a scan of which just one end is needed, and may have the same value in many of its
  // solutions.
  const MappedProperty* repeated_property(const Plan& plan, const SolutionUse& use) const {
    if (const auto* side = std::get_if<SideScan>(&plan.node))
      return use.needs(side->subject) != use.needs(side->object) ? &mapping_.properties[side->property]
                                                                 : nullptr;
    const auto* row = std::get_if<RowScan>(&plan.node);
    if (row == nullptr || row->from_counts || row->type_set_variable || use.needs(row->subject))
      return nullptr;
    for (const RowColumn& column : row->columns) {
      const MappedProperty& property = mapping_.properties[column.property];
      if (use.needs(column.object)) return !column.optional && property.one_in_row() ? &property : nullptr;
    }
    return nullptr;
  }

  void weigh_row(RowScan& row, const SolutionUse& use, Weights& weights) {
    std::vector<Variable> classes = row.class_variables;
    const RowFormula each_class{.class_power = std::erase_if(classes, [&](const Variable& variable) {
                                  return is_free(variable, row, use.needed);
                                })};
    row.class_variables = std::move(classes);
    if (each_class.class_power > 0)
      row.factors.push_back(is_weighed(use) ? each_class
                                            : RowFormula{RowFormula::Kind::one_if_any, {each_class}});
    const auto is_counted = [&](const RowColumn& column) {
      return mapping_.properties[column.property].one_in_row() && is_free(column.object, row, use.needed);
    };
    row.from_counts = layout_.shortcuts().kept_counts && !row.type_set_variable &&
                      is_free(row.subject, row, use.needed) && std::ranges::all_of(row.columns, is_counted);
    if (row.from_counts || !std::ranges::all_of(row.factors, is_test)) row.weight = new_weight(use, weights);
  }

  const QueryPlan& query_;
  const StoreLayout& layout_;
  const Mapping& mapping_;
  FreshVariables& fresh_;
};

}  // namespace

void aggregate_early(QueryPlan& query, const StoreLayout& layout, FreshVariables& fresh) {
  summarize_variables(query.root);
  for (auto& [pattern, plan] : query.exists) summarize_variables(plan);
  Weights none;
  EarlyAggregator(query, layout, fresh).rewrite(query.root, {.needed = query.root.mentioned}, none);
}

}  // namespace roost::sparql::plan
