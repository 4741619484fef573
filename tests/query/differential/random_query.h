// Makes random queries and updates.
#pragma once

#include <string>

#include "query/syntax/parser.h"
#include "tests/query/differential/dice.h"

namespace roost::testing {

// A query over the vocabulary of random_graph. It may break a scope rule or the limit on paths, and then does
// not parse.
std::string random_query(Dice& dice);

// One that counts stars, or has another shape that the planner rewrites.
std::string random_analysis(Dice& dice);

// One DELETE/INSERT operation.
std::string random_update(Dice& dice);

// Has the prefixes ':' and xsd.
sparql::ParseOptions example_parse_options();

}  // namespace roost::testing
