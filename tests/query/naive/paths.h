// The naive evaluator's property paths.
#pragma once

#include <array>
#include <set>
#include <utility>
#include <vector>

#include "query/algebra/path.h"
#include "tests/query/naive/values.h"

namespace roost::naive {

using Triples = std::set<std::array<Term, 3>>;
using PathEnds = std::vector<std::pair<Term, Term>>;

// SPARQL 1.1, 18.4. An absent end is a variable.
PathEnds match_path(const Triples& graph, const sparql::Path& path, const Value& start, const Value& end);

}  // namespace roost::naive
