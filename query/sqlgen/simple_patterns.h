// Recognises the regular expressions that only look for a piece of text.
#pragma once

#include <optional>
#include <string>

#include "query/algebra/expression.h"

namespace roost::sparql {

struct SimplePattern {
  Function test = Function::contains;  // or strstarts, strends or equal
  std::string text;
};

std::optional<SimplePattern> simple_pattern(std::string_view pattern, std::string_view flags);

}  // namespace roost::sparql
