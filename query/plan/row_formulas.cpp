#include "query/plan/row_formulas.h"

#include <algorithm>

#include "query/plan/filter_placement.h"
#include "query/plan/variable_use.h"

namespace roost::sparql::plan {
namespace {

using FormulaKind = RowFormula::Kind;

void collect_columns(const RowFormula& formula, std::vector<PropertyIndex>& columns) {
  columns.insert(columns.end(), formula.columns.begin(), formula.columns.end());
  for (const RowFormula& operand : formula.operands) collect_columns(operand, columns);
}

std::optional<RowFormula> formula_of_scan(const Mapping& mapping, const RowScan& scan) {
  RowFormula match{.type_sets = scan.type_sets, .class_power = scan.class_variables.size()};
  if (!scan.factors.empty() || scan.type_set_variable) return std::nullopt;
  for (const RowColumn& column : scan.columns) {
    if (!mapping.properties[column.property].one_in_row() || !is_free(column.object, scan, {}))
      return std::nullopt;
    if (!column.optional) match.columns.push_back(column.property);
  }
  for (const Variable& variable : scan.class_variables) {
    if (!is_free(variable, scan, {})) return std::nullopt;
  }
  return match;
}

}  // namespace

std::optional<RowFormula> FormulaReader::read(const Plan& plan, const VariableSet& needed) const {
  if (std::ranges::any_of(plan.mentioned, [&](const Variable& variable) {
        return variable != subject && needed.contains(variable);
      }))
    return std::nullopt;
  const auto& node = plan.node;
  if (const auto* scan = std::get_if<RowScan>(&node))
    return scan->subject == VarOrTerm(subject) ? formula_of_scan(mapping, *scan) : std::nullopt;
  const auto* optional = std::get_if<LeftJoin>(&node);
  const auto* filter = std::get_if<Filter>(&node);
  const bool is_minus = std::holds_alternative<Minus>(node);
  const bool is_union = std::holds_alternative<Union>(node);
  const bool is_join = std::holds_alternative<Join>(node) && !plan.inputs.empty();
  if (!is_join && !is_union && !is_minus && filter == nullptr && (optional == nullptr || optional->condition))
    return std::nullopt;

  RowFormula whole{is_union ? FormulaKind::sum : FormulaKind::product};
  const VariableSet shared = needed_from_inputs(plan, {});
  for (const Plan& input : plan.inputs) {
    std::optional<RowFormula> part = read(input, shared);
    if (!part) return std::nullopt;
    whole.operands.push_back(std::move(*part));
  }
  if (optional != nullptr || is_minus)
    whole.operands.back() = {is_minus ? FormulaKind::one_if_none : FormulaKind::at_least_one,
                             {whole.operands.back()}};
  if (filter == nullptr) return whole;
  for (const Expression& test : conjuncts_of(filter->condition)) {
    std::optional<RowFormula> part = read(test, {});
    if (!part) return std::nullopt;
    whole.operands.push_back(std::move(*part));
  }
  return whole;
}

std::optional<RowFormula> FormulaReader::read(const Expression& test, const VariableSet& bound) const {
  const auto* call = std::get_if<Call>(&test.node);
  const bool is_negated = call != nullptr && call->function == Function::logical_not;
  const auto* exists = std::get_if<Exists>(is_negated ? &call->arguments.front().node : &test.node);
  std::optional<RowFormula> inner =
      exists != nullptr ? read(query.exists.at(exists->pattern.get()), bound) : std::nullopt;
  if (!inner) return std::nullopt;
  return RowFormula{is_negated ? FormulaKind::one_if_none : FormulaKind::one_if_any, {std::move(*inner)}};
}

bool is_test(const RowFormula& formula) {
  if (formula.kind == FormulaKind::one_if_any || formula.kind == FormulaKind::one_if_none) return true;
  return formula.kind != FormulaKind::sum && formula.class_power == 0 &&
         std::ranges::all_of(formula.operands, is_test);
}

std::vector<PropertyIndex> columns_read_by(const RowScan& scan) {
  std::vector<PropertyIndex> columns;
  columns.reserve(scan.columns.size());
  for (const RowColumn& column : scan.columns) columns.push_back(column.property);
  for (const RowFormula& factor : scan.factors) collect_columns(factor, columns);
  return columns;
}

bool is_free(const VarOrTerm& part, const RowScan& scan, const VariableSet& needed) {
  const auto* variable = std::get_if<Variable>(&part);
  return variable != nullptr && !needed.contains(*variable) &&
         std::ranges::count(scan.columns, part, &RowColumn::object) +
                 std::ranges::count(scan.class_variables, *variable) + (scan.subject == part ? 1 : 0) ==
             1;
}

}  // namespace roost::sparql::plan
