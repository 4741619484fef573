// Turns filters into joins that narrow a pattern from its start.
#pragma once

#include "query/plan/plan.h"

namespace roost::sparql::plan {

// The input, joined with what the condition allows: the IRIs that it gives the end of a path, or the blank
// nodes that it asks for among all triples. The filter is still to be applied.
Plan narrowed_by_filter(const Mapping& mapping, Plan input, const Expression& condition);

}  // namespace roost::sparql::plan
