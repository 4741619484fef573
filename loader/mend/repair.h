// Mends what plain SQL could do to a store of format 1.
#pragma once

#include <cstdint>

#include "loader/job/progress.h"
#include "loader/write/store_writer.h"

namespace roost {

// Counts of rows.
struct RepairOutcome {
  std::uint64_t repeated = 0;   // that held a triple once more
  std::uint64_t senseless = 0;  // that held what is no triple
  std::uint64_t strays = 0;     // of overflow, whose triples now have their proper place
  std::uint64_t reclassified = 0;
};

// Also makes inferred facts and indexes anew, and commits. Throws if tables or rows are missing.
RepairOutcome repair_store(StoreWriter& writer, Progress& progress);

}  // namespace roost
