// Ids for the URIs of a load.
#pragma once

#include <functional>
#include <optional>
#include <span>

#include "loader/uri_map/disk_tier.h"
#include "loader/uri_map/memory_tier.h"

namespace roost {

// Gives each URI its id during one load, within a memory budget. The latest URIs are in two
// generations of memory, the rest of this load's in Berkeley DB, and earlier loads' in `map`.
class UriMap {
 public:
  struct Options {
    std::size_t memory = 0;
    std::filesystem::path scratch;
    std::function<ResourceId()> next_id = [last = ResourceId{0}]() mutable { return ++last; };
    // Ids from `map`, 0 for those it lacks. Empty if the store is.
    std::function<std::vector<ResourceId>(const std::vector<std::string_view>&)> find_stored;
    std::function<void(ResourceId, std::string_view uri)> on_new;
  };

  explicit UriMap(Options options) : options_(std::move(options)) {}

  std::vector<ResourceId> resolve(const std::vector<std::string_view>& uris);

  std::uint64_t disk_reads() const { return disk_ ? disk_->reads() : 0; }

 private:
  ResourceId find(std::string_view uri, std::uint64_t hash);
  void remember(std::string_view uri, std::uint64_t hash, ResourceId id, bool on_disk);
  void fetch_stored(const std::vector<std::string_view>& uris, std::span<const std::uint64_t> hashes,
                    std::vector<ResourceId>& ids);

  Options options_;
  MemoryTier young_;
  MemoryTier old_;
  std::optional<DiskTier> disk_;
};

}  // namespace roost
