// Recognises the patterns whose number of solutions a subject's row tells.
#pragma once

#include "query/plan/plan.h"

namespace roost::sparql::plan {

struct FormulaReader {
  const QueryPlan& query;
  const Mapping& mapping;
  Variable subject;

  // If the plan is such a pattern, and of its variables only the subject is among `needed`.
  std::optional<RowFormula> read(const Plan& plan, const VariableSet& needed) const;
  // The same for EXISTS or NOT EXISTS, where `bound` may be bound.
  std::optional<RowFormula> read(const Expression& test, const VariableSet& bound) const;
};

// Whether it is never above 1.
bool is_test(const RowFormula& formula);

// Those of its patterns and of its factors.
std::vector<PropertyIndex> columns_read_by(const RowScan& scan);

// Whether the scan binds the variable in one place only, and nothing needs it.
bool is_free(const VarOrTerm& part, const RowScan& scan, const VariableSet& needed);

}  // namespace roost::sparql::plan
