#include "tests/support/seeds.h"

#include <cstdlib>
#include <string>

namespace roost::testing {

std::vector<unsigned> test_seeds(unsigned usual_count) {
  const char* chosen = std::getenv("ROOST_SEEDS");
  const std::string range = chosen != nullptr ? chosen : "1-" + std::to_string(usual_count);
  std::vector<unsigned> seeds;
  for (auto seed = std::stoul(range); seed <= std::stoul(range.substr(range.find('-') + 1)); ++seed)
    seeds.push_back(static_cast<unsigned>(seed));
  return seeds;
}

}  // namespace roost::testing
