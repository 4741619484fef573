#pragma once

#include "query/engine.h"

namespace roost::sparql {

// The whole result of a SELECT, in memory.
Values solutions_of(Connection& connection, const Query& select, const Mapping& mapping,
                    const QueryOptions& options);

// A stem for the labels of blank nodes from elsewhere, which no other node's label starts with.
std::string foreign_blank_stem();

}  // namespace roost::sparql
