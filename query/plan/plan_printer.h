// A plan as text, for --explain.
#pragma once

#include <string>

#include "query/plan/plan.h"

namespace roost::sparql::plan {

// One operator a line, its inputs indented below it.
std::string to_string(const QueryPlan& query, const Mapping& mapping, const Prefixes& prefixes);

}  // namespace roost::sparql::plan
