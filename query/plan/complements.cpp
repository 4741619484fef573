#include "query/plan/complements.h"

#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "query/plan/row_formulas.h"

namespace roost::sparql::plan {
namespace {

Expression integer(const char* digits) { return {make_literal(digits, std::string(xsd::integer))}; }

bool can_be_counted(const RowScan& row, const Mapping& mapping) {
  return !row.type_set_variable && is_free(row.subject, row, {}) &&
         std::ranges::all_of(row.columns, [&](const RowColumn& column) {
           return mapping.properties[column.property].one_in_row() && is_free(column.object, row, {});
         });
}

// If the test is that the subject differs from one of its classes or values, the test that it does not.
std::optional<Expression> opposite_of(const Expression& test, const RowScan& row, const Plan& rows) {
  const auto* call = std::get_if<Call>(&test.node);
  if (call == nullptr || call->function != Function::not_equal) return std::nullopt;
  const auto* left = std::get_if<Variable>(&call->arguments.front().node);
  const auto* right = std::get_if<Variable>(&call->arguments.back().node);
  if (left == nullptr || right == nullptr || !rows.certain.contains(*left) ||
      !rows.certain.contains(*right) || (row.subject != VarOrTerm(*left) && row.subject != VarOrTerm(*right)))
    return std::nullopt;
  return Expression{Call{Function::equal, call->arguments}};
}

// The subjects of a side table, with `count` for the number of their values.
std::optional<Plan> subjects_of(const Plan& right, const RowScan& row, const Plan& rows,
                                const Variable& count) {
  const auto* side = std::get_if<SideScan>(&right.node);
  const auto* object = side != nullptr ? std::get_if<Variable>(&side->object) : nullptr;
  if (object == nullptr || side->subject != row.subject || rows.mentioned.contains(*object))
    return std::nullopt;
  const auto& subject = std::get<Variable>(row.subject);
  SideScan sorted = *side;
  sorted.sorted_by = subject;
  return make_plan(Group{.keys = {subject}, .aggregates = {{count, Aggregate{}}}, .is_early = true},
                   Plan{sorted});
}

}  // namespace

bool count_by_complement(Plan& plan, const Mapping& mapping, FreshVariables& fresh,
                         std::vector<Variable>& weights) {
  const auto* row = plan.inputs.empty() ? nullptr : std::get_if<RowScan>(&plan.inputs.front().node);
  if (row == nullptr || row->type_sets || !can_be_counted(*row, mapping)) return false;
  const Plan rows = plan.inputs.front();
  const auto* optional = std::get_if<LeftJoin>(&plan.node);
  const Variable count = fresh.next("count");
  Extend weight{fresh.next("weight"), integer("-1")};
  std::optional<Plan> correction;
  if (const auto* filter = std::get_if<Filter>(&plan.node)) {
    if (std::optional<Expression> test = opposite_of(filter->condition, *row, rows))
      correction = make_plan(Filter{std::move(*test)}, rows);
  } else if (std::holds_alternative<Minus>(plan.node) || (optional != nullptr && !optional->condition)) {
    if (std::optional<Plan> subjects = subjects_of(plan.inputs.back(), *row, rows, count))
      correction = join_of({std::move(*subjects), rows});
    if (optional != nullptr) weight.expression = {Call{Function::subtract, {{count}, integer("1")}}};
  }
  if (!correction) return false;
  weights.push_back(weight.variable);
  plan = union_of({rows, make_plan(std::move(weight), std::move(*correction))});
  return true;
}

}  // namespace roost::sparql::plan
