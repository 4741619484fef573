// Reads an endpoint's answer.
#pragma once

#include <string>

#include "query/algebra/pattern.h"

namespace roost::sparql {

// Adds the rows of a SELECT's result in SPARQL's JSON or XML, for the variables that `values` has. Blank
// nodes get new labels. Throws UnavailableError if it is malformed.
void read_solutions(const std::string& document, Values& values);

}  // namespace roost::sparql
