// The naive evaluator's set functions.
#pragma once

#include <vector>

#include "query/algebra/expression.h"
#include "tests/query/naive/values.h"

namespace roost::naive {

// SPARQL 1.1, 18.5.1, given the argument's value in each solution of a group. Sets `ambiguous` if
// the specification allows another answer.
Value aggregate_of(const sparql::Aggregate& aggregate, std::vector<Value> values, bool& ambiguous);

}  // namespace roost::naive
