// Erases what no triple uses any more.
#pragma once

#include <cstdint>

#include "loader/job/progress.h"
#include "loader/write/store_writer.h"

namespace roost {

struct VacuumOutcome {
  std::uint64_t iris = 0;
  std::uint64_t blank_nodes = 0;
  std::uint64_t rows = 0;   // that had no triple left
  std::uint64_t marks = 0;  // properties that queries no longer look for in overflow
};

// Commits, and then runs PostgreSQL's VACUUM. The writer must commit once: its lock on `map` is what keeps
// plain SQL from linking to a resource, or from adding or removing a value, meanwhile.
VacuumOutcome vacuum_store(StoreWriter& writer, Progress& progress);

}  // namespace roost
