// What a load tells its user at the end.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "loader/job/counts.h"
#include "loader/rows/tally.h"
#include "loader/write/store_writer.h"

namespace roost {

struct LoadSummary {
  ReadCounts read;
  std::uint64_t added = 0;
  std::vector<OverflowCount> overflow;  // of those added, the largest count first

  std::uint64_t flushed_holders = 0;
  std::uint64_t rebuilt_holders = 0;  // joined with what had left the buffer before
  std::uint64_t disk_cache_reads = 0;

  Prefixes prefixes;
  std::vector<std::string> warnings;

  std::uint64_t duplicates() const { return read.statements - read.resumed - added; }
  std::uint64_t overflowed() const;
};

// Fills in what follows from the tally and the store: counts, names and warnings.
void complete_summary(LoadSummary& summary, const Tally& tally, StoreWriter& writer);

}  // namespace roost
