// Decides where filters run.
#pragma once

#include <vector>

#include "query/plan/plan.h"

namespace roost::sparql::plan {

// Whether it is RAND, UUID, STRUUID or BNODE, and whether the expression calls one of them.
bool draws_randomly(Function function);
bool is_random(const Expression& expression);

// The patterns of the EXISTS in the expression, but not those nested in them.
std::vector<const Pattern*> exists_patterns(const Expression& expression);

// The tests that && joins.
std::vector<Expression> conjuncts_of(const Expression& condition);
Expression all_conjuncts(std::vector<Expression> tests);

// The variables that are bound in each solution that passes, because the condition says BOUND.
VariableSet required_variables(const Expression& condition);

// Filters `input`. A test on the object of a property that is partly in overflow goes into each of its
// sources, so that the column still compares natively and by index.
Plan plan_filter(Plan input, const Expression& condition);

}  // namespace roost::sparql::plan
