// Plans property paths.
#pragma once

#include <string>

#include "query/plan/triple_planner.h"

namespace roost::sparql::plan {

// Hidden variables that differ from the parser's.
class FreshVariables {
 public:
  Variable next(const std::string& role) { return {".." + role + std::to_string(++count_)}; }

 private:
  int count_ = 0;
};

Plan plan_path(const StoreLayout& layout, const ActiveGraph& graph, FreshVariables& fresh,
               const PathPattern& pattern);

}  // namespace roost::sparql::plan
