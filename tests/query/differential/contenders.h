// The stores whose answers a random test compares.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "tests/query/differential/dice.h"
#include "tests/query/layouts.h"

namespace roost::testing {

struct Contender {
  std::string name;
  std::unique_ptr<TestStore> store;
  bool sees_hierarchy = false;
};

// The same data in every layout, and under a random ontology.
std::vector<Contender> contenders_for(const std::vector<Quad>& quads, Dice& dice);

}  // namespace roost::testing
