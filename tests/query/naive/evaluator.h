// A second, naive implementation of SPARQL, for differential tests.
#pragma once

#include <vector>

#include "query/algebra/query.h"
#include "tests/query/answer.h"

// Evaluates the algebra in memory, as literally as the specification states it, to check the compiler.
namespace roost::naive {

struct Evaluation {
  testing::Answer answer;
  bool ambiguous = false;  // the specification allows other answers too, beyond the order of rows
};

// Throws Uncovered.
Evaluation evaluate(const sparql::Query& query, const std::vector<Quad>& quads);

}  // namespace roost::naive
