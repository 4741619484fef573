#pragma once

#include <string>

#include "query/syntax/parser.h"
#include "tests/query/differential/dice.h"

namespace roost::testing {

// A query over the vocabulary of random_graph. It may break a scope rule, and then does not parse.
std::string random_query(Dice& dice);

// Has the prefixes that the queries use.
sparql::ParseOptions random_query_options();

}  // namespace roost::testing
