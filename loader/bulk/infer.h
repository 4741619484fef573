// Turns inference on and off.
#pragma once

#include <cstdint>

#include "loader/job/progress.h"
#include "loader/write/store_writer.h"
#include "mapper/catalog/layout_observer.h"
#include "mapper/catalog/writer_lock.h"

namespace roost {

// What rules have added. What the hierarchy implies, and what is read as another property, is not stored.
struct InferredCounts {
  std::uint64_t memberships = 0;
  std::uint64_t values = 0;
};

struct InferOutcome {
  bool changed = false;
  Mapping mapping;
  InferredCounts stored;
};

// Turns inference on or off, and commits the writer. On a store with no data, the first load does the work.
InferOutcome switch_inference(StoreWriter& writer, bool on, Progress& progress);

InferredCounts count_inferred_facts(Connection& connection, const Mapping& mapping);

}  // namespace roost
