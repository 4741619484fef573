// Random data and star-shaped patterns to test the indexes with.
#pragma once

#include <string>

#include "tests/query/differential/dice.h"

// A small world, dense enough for stars to match.
namespace roost::testing {

// With inverse, transitive and sub-properties, and a class that inference fills.
std::string star_ontology(Dice& dice);

// Turtle about the first `nodes` resources.
std::string star_facts(Dice& dice, std::size_t count, std::size_t nodes);

// The inside of a group about ?s.
std::string star_group(Dice& dice);
std::string star_query(Dice& dice);

std::string star_concept(Dice& dice);

}  // namespace roost::testing
