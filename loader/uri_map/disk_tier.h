#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string_view>
#include <vector>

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
  void insert(std::string_view uri, std::uint64_t hash, ResourceId id);

  std::uint64_t reads() const { return reads_; }

 private:
  class Database;
  std::unique_ptr<Database> database_;
  PageBlock filter_memory_;
  std::span<std::uint64_t> filter_;
  std::uint64_t reads_ = 0;
};

}  // namespace roost
