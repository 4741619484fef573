#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "loader/rows/tally.h"
#include "loader/store/store_writer.h"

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
