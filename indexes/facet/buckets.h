// Groups the numbers or dates of a facet into ranges.
#pragma once

#include <string>

#include "query/algebra/expression.h"

namespace roost::sparql {

// The bucket of `?member`: a number's is the multiple of `width` at or below it, and a date's its year, month
// or day as written. Any other term is its own. Throws UsageError for another width than those.
Expression bucket_of(const std::string& width);

}  // namespace roost::sparql
