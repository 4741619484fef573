#include "query/plan/late_classes.h"

#include <algorithm>
#include <utility>

#include "query/plan/row_formulas.h"
#include "query/plan/variable_use.h"

namespace roost::sparql::plan {
namespace {

// The operands that are joined with the row other than by its class, and the variables of all of them.
struct Component {
  std::set<std::size_t> members;
  VariableSet variables;
  bool reads_class = false;  // elsewhere than in the row
};

Component component_of(const Plan& join, std::size_t row, const Variable& class_variable) {
  Component found{{row}, join.inputs[row].mentioned};
  for (std::size_t size = 0; std::exchange(size, found.members.size()) < found.members.size();) {
    for (std::size_t at = 0; at < join.inputs.size(); ++at) {
      const VariableSet& mentioned = join.inputs[at].mentioned;
      const auto connects = [&](const Variable& variable) {
        return variable != class_variable && found.variables.contains(variable);
      };
      if (!std::ranges::any_of(mentioned, connects) || !found.members.insert(at).second) continue;
      add_all(found.variables, mentioned);
      found.reads_class = found.reads_class || mentioned.contains(class_variable);
    }
  }
  found.variables.erase(class_variable);
  return found;
}

Relation classes_of_type_sets(const StoreLayout& layout, const Variable& type_set,
                              const Variable& class_variable) {
  return {
      "Classes ?" + class_variable.name,
      layout.mapping().sql("SELECT number, unnest({}) AS id FROM {schema}.roost_type_set",
                           Identifier(layout.sees_only_asserted() ? "asserted_ids" : "visible_ids")),
      {{type_set, literal_term(Scalar::integer, "number", false)}, {class_variable, resource_term("id")}}};
}

}  // namespace

bool list_classes_late(Plan& join, const SolutionUse& use, const StoreLayout& layout, FreshVariables& fresh,
                       std::vector<Variable>& weights) {
  if (use.is_joined || !std::holds_alternative<Join>(join.node)) return false;
  const VariableSet needed = needed_from_inputs(join, use.needed);
  for (std::size_t at = 0; at < join.inputs.size(); ++at) {
    auto* row = std::get_if<RowScan>(&join.inputs[at].node);
    if (row == nullptr || row->class_variables.size() != 1 || use.needs(row->subject)) continue;
    const Variable class_variable = row->class_variables.front();
    if (!needed.contains(class_variable) || !is_free(class_variable, *row, {})) continue;
    const Component near = component_of(join, at, class_variable);
    if (near.reads_class || near.members.size() < 2) continue;

    const Variable type_set = fresh.next("type_set");
    row->class_variables.clear();
    row->type_set_variable = type_set;
    Group group{.keys = {type_set}};
    std::ranges::set_intersection(near.variables, use.needed, std::back_inserter(group.keys));
    if (use.duplicates == SolutionUse::Duplicates::are_weighed)
      group.aggregates.emplace_back(weights.emplace_back(fresh.next("weight")), Aggregate{});
    std::vector<Plan> merged;
    std::vector<Plan> rest = {Plan{classes_of_type_sets(layout, type_set, class_variable)}};
    for (std::size_t operand = 0; operand < join.inputs.size(); ++operand)
      (near.members.contains(operand) ? merged : rest).push_back(std::move(join.inputs[operand]));
    rest.insert(rest.begin(), make_plan(std::move(group), join_of(std::move(merged))));
    join = join_of(std::move(rest));
    return true;
  }
  return false;
}

}  // namespace roost::sparql::plan
