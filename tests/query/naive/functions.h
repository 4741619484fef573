// The naive evaluator's operators and functions.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "query/algebra/expression.h"
#include "tests/query/naive/values.h"

namespace roost::naive {

// The query needs something that this evaluator leaves out, such as hashes, the clock or SERVICE.
class Uncovered : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Functions have no side effects, so even IF and || take their arguments evaluated.
Value apply(sparql::Function function, const std::vector<Value>& arguments);
Value apply_string_function(sparql::Function function, const std::vector<Value>& arguments);
Value cast(const std::string& datatype, const Value& value);

}  // namespace roost::naive
