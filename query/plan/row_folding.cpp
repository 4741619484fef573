#include "query/plan/row_folding.h"

#include <algorithm>

#include "query/plan/filter_placement.h"
#include "query/plan/row_formulas.h"
#include "query/plan/variable_use.h"

namespace roost::sparql::plan {
namespace {

void replace_by_first_input(Plan& plan) {
  Plan first = std::move(plan.inputs.front());
  plan = std::move(first);
}

class RowFolder {
 public:
  RowFolder(const SolutionUse& use, const QueryPlan& query, const StoreLayout& layout)
      : use_(use), query_(query), layout_(layout) {}

  bool fold_operand(Plan& plan) const {
    constexpr std::size_t most_operands = 32;  // the search is quadratic
    if (plan.inputs.size() > most_operands) return false;
    const VariableSet needed = needed_from_inputs(plan, use_.needed);
    for (auto guest = plan.inputs.end(); guest-- != plan.inputs.begin();) {
      for (Plan& host : plan.inputs) {
        const auto read = [&](const FormulaReader& reader) { return reader.read(*guest, needed); };
        if (&host == &*guest || !add_factor(host, guest->certain, read)) continue;
        plan.inputs.erase(guest);
        if (plan.inputs.size() == 1) replace_by_first_input(plan);
        return true;
      }
    }
    return false;
  }

  bool fold_right_side(Plan& plan, RowFormula::Kind kind) const {
    const Plan& right = plan.inputs.back();
    const VariableSet needed = needed_from_inputs(plan, use_.needed);
    const auto read = [&](const FormulaReader& reader) -> std::optional<RowFormula> {
      std::optional<RowFormula> formula = reader.read(right, needed);
      return formula ? std::optional(RowFormula{kind, {std::move(*formula)}}) : std::nullopt;
    };
    if (!add_factor(plan.inputs.front(), right.certain, read)) return false;
    replace_by_first_input(plan);
    return true;
  }

  // It can only repeat solutions.
  bool drop_optional(Plan& plan) const {
    const auto is_harmless = [&](const Variable& variable) {
      return !use_.needed.contains(variable) || plan.inputs.front().certain.contains(variable);
    };
    if (use_.duplicates != SolutionUse::Duplicates::are_ignored ||
        !std::ranges::all_of(plan.inputs.back().mentioned, is_harmless))
      return false;
    replace_by_first_input(plan);
    return true;
  }

  bool fold_exists(Plan& plan, Filter& filter) const {
    Plan& input = plan.inputs.front();
    std::vector<Expression> tests = conjuncts_of(filter.condition);
    const auto is_folded = [&](const Expression& test) {
      return !exists_patterns(test).empty() &&
             add_factor(input, input.certain,
                        [&](const FormulaReader& reader) { return reader.read(test, input.mentioned); });
    };
    if (std::erase_if(tests, is_folded) == 0) return false;
    if (tests.empty()) {
      replace_by_first_input(plan);
    } else {
      filter.condition = all_conjuncts(std::move(tests));
    }
    return true;
  }

 private:
  template <typename Read>
  bool add_factor(Plan& host, const VariableSet& subjects, const Read& read) const {
    for (const Variable& subject : subjects) {
      auto* row = find_required<RowScan>(
          host, [&](const RowScan& scan) { return scan.subject == VarOrTerm(subject); });
      std::optional<RowFormula> formula =
          row != nullptr ? read({query_, layout_.mapping(), subject}) : std::nullopt;
      if (!formula) continue;
      if (use_.duplicates == SolutionUse::Duplicates::are_ignored)
        formula = RowFormula{RowFormula::Kind::one_if_any, {std::move(*formula)}};
      if (use_.duplicates == SolutionUse::Duplicates::matter && !is_test(*formula)) continue;
      rule_out_absent_columns(*formula, row->rows.tables);
      row->factors.push_back(std::move(*formula));
      return true;
    }
    return false;
  }

  void rule_out_absent_columns(RowFormula& formula, const std::vector<TableIndex>& tables) const {
    for (RowFormula& operand : formula.operands) rule_out_absent_columns(operand, tables);
    const auto is_absent = [&](PropertyIndex column) {
      return std::ranges::none_of(tables,
                                  [&](TableIndex table) { return layout_.has_column(table, column); });
    };
    if (std::ranges::any_of(formula.columns, is_absent)) formula = {.type_sets = std::vector<TypeSetId>()};
  }

  const SolutionUse& use_;
  const QueryPlan& query_;
  const StoreLayout& layout_;
};

}  // namespace

bool fold_into_row(Plan& plan, const SolutionUse& use, const QueryPlan& query, const StoreLayout& layout) {
  const RowFolder folder(use, query, layout);
  if (std::holds_alternative<Join>(plan.node)) return folder.fold_operand(plan);
  if (std::holds_alternative<Minus>(plan.node))
    return folder.fold_right_side(plan, RowFormula::Kind::one_if_none);
  if (auto* filter = std::get_if<Filter>(&plan.node)) return folder.fold_exists(plan, *filter);
  const auto* optional = std::get_if<LeftJoin>(&plan.node);
  return optional != nullptr &&
         (folder.drop_optional(plan) ||
          (!optional->condition && folder.fold_right_side(plan, RowFormula::Kind::at_least_one)));
}

}  // namespace roost::sparql::plan
