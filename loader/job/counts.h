// What a load counts as it reads and places statements.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "mapper/values/overflow_cause.h"

namespace roost {

struct ReadCounts {
  std::uint64_t statements = 0;
  std::uint64_t resumed = 0;  // of those, passed over since an earlier run made them durable
  std::uint64_t quads = 0;    // of those, in a named graph of the input
  std::uint64_t rejected = 0;
  std::vector<std::uint64_t> by_input;
};

struct OverflowCount {
  std::string property;
  OverflowCause cause = OverflowCause::named_graph;
  std::uint64_t count = 0;
};

}  // namespace roost
