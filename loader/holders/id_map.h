// A hash table by resource id.
#pragma once

#include <tsl/robin_map.h>

#include "mapper/mapping.h"

namespace roost {

// Ids are consecutive, and runs of them would pile up in an open-addressed table unless mixed.
struct IdHash {
  std::size_t operator()(ResourceId id) const {
    const std::uint64_t product = static_cast<std::uint64_t>(id) * 0x9E3779B97F4A7C15ULL;
    return product ^ (product >> 32U);
  }
};

template <typename T>
using IdMap = tsl::robin_map<ResourceId, T, IdHash>;

}  // namespace roost
