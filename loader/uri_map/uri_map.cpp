#include "loader/uri_map/uri_map.h"

#include <xxhash.h>

#include <utility>

namespace roost {
namespace {

// Far enough ahead for a slot to arrive from main memory in time.
constexpr std::size_t prefetch_distance = 8;

std::uint64_t uri_hash(std::string_view uri) { return XXH3_64bits(uri.data(), uri.size()); }

}  // namespace

std::vector<ResourceId> UriMap::resolve(const std::vector<std::string_view>& uris) {
  std::vector<std::uint64_t> hashes;
  hashes.reserve(uris.size());
  for (const std::string_view uri : uris) hashes.push_back(uri_hash(uri));
  std::vector<ResourceId> ids(uris.size());
  if (options_.find_stored) fetch_stored(uris, hashes, ids);

  for (std::size_t at = 0; at < uris.size(); ++at) {
    if (at + prefetch_distance < uris.size()) {
      young_.prefetch(hashes[at + prefetch_distance]);
      old_.prefetch(hashes[at + prefetch_distance]);
      if (disk_) disk_->prefetch(hashes[at + prefetch_distance]);
    }
    if (ids[at] == 0) ids[at] = find(uris[at], hashes[at]);
    if (ids[at] != 0) continue;
    ids[at] = options_.next_id();
    remember(uris[at], hashes[at], ids[at], false);
    options_.on_new(ids[at], uris[at]);
  }
  return ids;
}

void UriMap::fetch_stored(const std::vector<std::string_view>& uris, std::span<const std::uint64_t> hashes,
                          std::vector<ResourceId>& ids) {
  std::vector<std::string_view> unknown;
  for (std::size_t at = 0; at < uris.size(); ++at) {
    ids[at] = find(uris[at], hashes[at]);
    if (ids[at] == 0) unknown.push_back(uris[at]);
  }
  if (unknown.empty()) return;
  const std::vector<ResourceId> stored = options_.find_stored(unknown);
  auto next = stored.begin();
  for (std::size_t at = 0; at < uris.size(); ++at) {
    if (ids[at] != 0) continue;
    ids[at] = *next++;
    if (ids[at] != 0) remember(uris[at], hashes[at], ids[at], true);
  }
}

ResourceId UriMap::find(std::string_view uri, std::uint64_t hash) {
  if (const MemoryTier::Entry* entry = young_.find(uri, hash)) return entry->id;
  // Not copied to the young generation: that would halve the room, to save a busy URI a rare read.
  if (const MemoryTier::Entry* entry = old_.find(uri, hash)) return entry->id;
  const ResourceId id = disk_ ? disk_->find(uri, hash) : 0;
  if (id != 0) remember(uri, hash, id, true);
  return id;
}

// Each generation gets three eighths of the budget, and the disk tier a quarter.
void UriMap::remember(std::string_view uri, std::uint64_t hash, ResourceId id, bool on_disk) {
  young_.insert(uri, hash, id, on_disk);
  if (young_.bytes() <= options_.memory / 8 * 3) return;
  if (!old_.empty()) {
    if (!disk_) disk_.emplace(options_.scratch, options_.memory / 4);
    disk_->absorb(old_);
  }
  old_ = std::exchange(young_, {});
}

}  // namespace roost
