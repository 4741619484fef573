// Finds the edges by which a SELECT's solutions are drawn as a graph.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "query/algebra/query.h"

namespace roost::sparql {

// An edge to draw for each solution of a SELECT. Variables that the query does not select are hidden.
struct DrawnEdge {
  VarOrTerm subject;
  std::variant<VarOrTerm, Path> label;
  VarOrTerm object;
  // Under OPTIONAL or UNION: the edge is known to have matched only if one of these is bound.
  std::optional<std::vector<Variable>> witnesses;
};

std::vector<DrawnEdge> drawing_template(const Pattern& select);

}  // namespace roost::sparql
