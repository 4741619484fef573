// Makes a query's text independent of predefined prefixes.
#pragma once

#include <string>

#include "query/syntax/parser.h"

namespace roost::sparql {

// The query with the base and the prefixes that it is saved with, which a later ontology may lack.
std::string self_contained(const std::string& query, const ParseOptions& syntax);

}  // namespace roost::sparql
