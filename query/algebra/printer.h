// Prints the algebra, for --explain and for tests.
#pragma once

#include <string>

#include "query/algebra/query.h"

namespace roost::sparql {

// One operator a line, its inputs indented below it.
std::string to_string(const Query& query);
std::string to_string(const Pattern& pattern, const Prefixes& prefixes = {});

// In SPARQL's syntax.
std::string to_string(const Expression& expression, const Prefixes& prefixes = {});
std::string to_string(const Aggregate& aggregate, const Prefixes& prefixes = {});
std::string to_string(const Path& path, const Prefixes& prefixes = {});
std::string to_string(const VarOrTerm& term, const Prefixes& prefixes = {});

}  // namespace roost::sparql
