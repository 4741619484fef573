// The names of SPARQL's functions and aggregates, and how many arguments they take.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "query/algebra/expression.h"

namespace roost::sparql {

struct Signature {
  Function function;
  std::string_view name;  // the keyword in upper case, or the operator
  std::size_t min_arguments;
  std::size_t max_arguments;
};

std::string_view name_of(Function function);
std::string_view name_of(SetFunction function);

// `keyword` is in upper case. Null or absent if it names nothing.
const Signature* find_function(std::string_view keyword);
std::optional<SetFunction> find_set_function(std::string_view keyword);

}  // namespace roost::sparql
