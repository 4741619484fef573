// Solutions held in memory, for passes that ask the store or another server.
#pragma once

#include "query/compile/pass.h"

namespace roost::sparql {

// The whole result of a SELECT that a pass asks of the store, as in compile_within.
Values solutions_of(Compilation& outer, Query select);

// A stem for the labels of blank nodes from elsewhere, which no other node's label starts with.
std::string foreign_blank_stem();

}  // namespace roost::sparql
