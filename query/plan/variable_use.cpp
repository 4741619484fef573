#include "query/plan/variable_use.h"

#include <algorithm>

#include "query/algebra/traversal.h"
#include "query/plan/filter_placement.h"

namespace roost::sparql::plan {
namespace {

struct VariableCollector {
  VariableSet found;

  void add(const VarOrTerm& part) {
    if (const auto* variable = std::get_if<Variable>(&part)) found.insert(*variable);
  }
  void add(const std::vector<Variable>& variables) { found.insert(variables.begin(), variables.end()); }
  void read(const Expression& expression) { add(mentioned_variables(expression)); }
  void add(const TriplePattern& triple) {
    for (const VarOrTerm* part : {&triple.subject, &triple.predicate, &triple.object}) add(*part);
  }

  void operator()(const RowScan& scan) {
    add(scan.subject);
    add(scan.class_variables);
    if (scan.weight) found.insert(*scan.weight);
    if (scan.type_set_variable) found.insert(*scan.type_set_variable);
    for (const RowColumn& column : scan.columns) add(column.object);
  }
  void operator()(const ValueCounts& counts) {
    found.insert(counts.weight);
    if (counts.predicate) found.insert(*counts.predicate);
  }
  void operator()(const CellScan& scan) { add(scan.triple); }
  void operator()(const SideScan& scan) {
    add(scan.subject);
    add(scan.object);
  }
  void operator()(const OverflowScan& scan) {
    add(scan.triple);
    if (scan.graph_variable) found.insert(*scan.graph_variable);
  }
  void operator()(const KnownPredicate& known) { found.insert(known.variable); }
  void operator()(const Closure& closure) {
    add(closure.subject);
    add(closure.object);
  }
  void operator()(const Values& values) { add(values.variables); }
  void operator()(const Relation& relation) {
    for (const auto& column : relation.columns) found.insert(column.first);
  }
  void operator()(const LeftJoin& join) {
    if (join.condition) read(*join.condition);
  }
  void operator()(const Filter& filter) { read(filter.condition); }
  void operator()(const InGraph& graph) {
    add(graph.name);
    found.insert(graph.active);
  }
  void operator()(const Extend& extend) {
    found.insert(extend.variable);
    read(extend.expression);
  }
  void operator()(const Group& group) {
    add(group.keys);
    add(group.weights);
    for (const auto& [variable, aggregate] : group.aggregates) {
      found.insert(variable);
      if (aggregate.argument) read(*aggregate.argument);
    }
  }
  void operator()(const Select& select) {
    add(select.variables);
    for (const OrderCondition& condition : select.order) read(condition.expression);
  }
  template <typename Other>
  void operator()(const Other& /*node*/) {}
};

void keep_common(VariableSet& set, const VariableSet& other) {
  std::erase_if(set, [&](const Variable& variable) { return !other.contains(variable); });
}

// Sets `certain` and `nodes`, given those of the inputs.
struct CertaintyRules {
  Plan& plan;

  void scan(const VarOrTerm* predicate = nullptr) const {
    plan.certain = plan.nodes = plan.mentioned;
    if (predicate != nullptr && is_among(*predicate, plan.nodes))
      plan.nodes.erase(std::get<Variable>(*predicate));
  }
  void from_first() const {
    plan.certain = plan.inputs.front().certain;
    plan.nodes = plan.inputs.front().nodes;
  }
  void keep_only(const std::vector<Variable>& variables) const {
    from_first();
    const VariableSet kept(variables.begin(), variables.end());
    keep_common(plan.certain, kept);
    keep_common(plan.nodes, kept);
  }
  void from_every_input() const {
    from_first();
    for (const Plan& input : plan.inputs) {
      keep_common(plan.certain, input.certain);
      keep_common(plan.nodes, input.nodes);
    }
  }

  void operator()(const Nothing& /*node*/) const {}
  void operator()(const RowScan& row) const {
    scan();
    for (const RowColumn& column : row.columns) {
      if (column.optional) plan.certain.erase(std::get<Variable>(column.object));
    }
    plan.nodes = plan.certain;
  }
  void operator()(const SideScan& /*node*/) const { scan(); }
  void operator()(const CellScan& cells) const { scan(&cells.triple.predicate); }
  void operator()(const OverflowScan& overflow) const { scan(&overflow.triple.predicate); }
  void operator()(const KnownPredicate& /*node*/) const { plan.certain = plan.mentioned; }
  void operator()(const ValueCounts& /*node*/) const { plan.certain = plan.mentioned; }
  void operator()(const Closure& /*node*/) const { plan.certain = plan.mentioned; }
  void operator()(const Values& values) const {
    for (std::size_t column = 0; column < values.variables.size(); ++column) {
      const auto has_term = [&](const auto& row) { return row[column].has_value(); };
      if (std::ranges::all_of(values.rows, has_term)) plan.certain.insert(values.variables[column]);
    }
  }
  void operator()(const Relation& relation) const {
    for (const auto& [variable, term] : relation.columns) {
      if (!term.nullable) plan.certain.insert(variable);
    }
  }
  void operator()(const Join& /*node*/) const {
    for (const Plan& input : plan.inputs) {
      add_all(plan.certain, input.certain);
      add_all(plan.nodes, input.nodes);
    }
  }
  void operator()(const Sources& /*node*/) const { from_every_input(); }
  void operator()(const Union& /*node*/) const { from_every_input(); }
  void operator()(const InGraph& graph) const {
    plan.certain = plan.inputs.front().certain;
    if (const auto* name = std::get_if<Variable>(&graph.name)) plan.certain.insert(*name);
  }
  void operator()(const Filter& filter) const {
    from_first();
    add_all(plan.certain, required_variables(filter.condition));
  }
  void operator()(const Group& group) const { keep_only(group.keys); }
  void operator()(const Select& select) const {
    keep_only(select.variables);
    plan.mentioned = {select.variables.begin(), select.variables.end()};
  }
  template <typename Other>
  void operator()(const Other& /*node*/) const {
    from_first();
  }
};

}  // namespace

VariableSet needed_from_inputs(const Plan& plan, VariableSet needed) {
  add_all(needed, own_variables(plan));
  if (std::holds_alternative<Union>(plan.node) || std::holds_alternative<Sources>(plan.node)) return needed;
  VariableSet seen;
  for (const Plan& input : plan.inputs) {
    for (const Variable& variable : input.mentioned) {
      if (!seen.insert(variable).second) needed.insert(variable);
    }
  }
  return needed;
}

VariableSet own_variables(const Plan& plan) {
  VariableCollector collector;
  std::visit(collector, plan.node);
  return std::move(collector.found);
}

void summarize_variables(Plan& plan) {
  plan.mentioned = own_variables(plan);
  for (Plan& input : plan.inputs) {
    summarize_variables(input);
    if (!std::holds_alternative<Closure>(plan.node)) add_all(plan.mentioned, input.mentioned);
  }
  std::visit(CertaintyRules{plan}, plan.node);
}

}  // namespace roost::sparql::plan
