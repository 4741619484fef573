// The seeds of randomised tests.
#pragma once

#include <vector>

namespace roost::testing {

// From 1 to `usual_count`, unless ROOST_SEEDS=first-last asks for others.
std::vector<unsigned> test_seeds(unsigned usual_count);

}  // namespace roost::testing
