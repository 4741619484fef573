// The URIs of a load that no longer fit in memory.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string_view>
#include <vector>

#include "loader/uri_map/memory_tier.h"
#include "loader/uri_map/page_block.h"
#include "mapper/mapping.h"

namespace roost {

// URI -> id in a Berkeley DB B-tree on a nameless temporary file. A Bloom filter answers for
// nearly every URI that is not there, and most URIs that reach this tier are new.
class DiskTier {
 public:
  DiskTier(const std::filesystem::path& scratch, std::size_t memory);
  ~DiskTier();

  ResourceId find(std::string_view uri, std::uint64_t hash);  // 0 if absent
  void prefetch(std::uint64_t hash) const { __builtin_prefetch(&filter_word(hash)); }

  // Takes the entries that nothing else keeps.
  void absorb(const MemoryTier& tier);

  std::uint64_t reads() const { return reads_; }

 private:
  class Database;
  std::uint64_t& filter_word(std::uint64_t hash) const { return filter_[hash % filter_.size()]; }

  std::unique_ptr<Database> database_;
  PageBlock filter_memory_;
  std::span<std::uint64_t> filter_;
  std::uint64_t reads_ = 0;
};

}  // namespace roost
