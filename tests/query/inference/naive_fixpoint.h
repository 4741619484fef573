// The plainest possible reasoner, to compare the real one with.
#pragma once

#include <set>

#include "tests/query/inference/random_ontology.h"

namespace roost::naive {

// Applies every rule of docs/inference.md to everything, again and again, until nothing is new.
std::set<Quad> fixpoint(const testing::RandomOntology& ontology, const std::set<Quad>& asserted);

}  // namespace roost::naive
