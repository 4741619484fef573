// Counts of placed statements.
#pragma once

#include <cstdint>
#include <map>

#include "mapper/mapping.h"
#include "mapper/values/overflow_cause.h"

namespace roost {

// Where the statements that were new to the store went.
struct Tally {
  std::uint64_t added = 0;
  std::uint64_t described = 0;  // those whose class or property is the ontology's own
  std::map<std::pair<ResourceId, OverflowCause>, std::uint64_t> overflow;  // by predicate

  Tally& operator+=(const Tally& more) {
    added += more.added;
    described += more.described;
    for (const auto& [key, count] : more.overflow) overflow[key] += count;
    return *this;
  }
};

}  // namespace roost
