#include "loader/uri_map/memory_tier.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace roost {
namespace {

constexpr std::size_t largest_block_entries = 4096;

}  // namespace

std::string_view MemoryTier::Entry::uri() const {
  return {static_cast<const char*>(static_cast<const void*>(this + 1)), length};
}

MemoryTier::MemoryTier() : slots_(16) {}

MemoryTier::Entry* MemoryTier::find(std::string_view uri, std::uint64_t hash) const {
  for (std::size_t at = hash;; ++at) {
    const Slot& slot = slots_[at & (slots_.size() - 1)];
    if (slot.entry == nullptr || (slot.hash == hash && slot.entry->uri() == uri)) return slot.entry;
  }
}

void MemoryTier::insert(std::string_view uri, std::uint64_t hash, ResourceId id, bool kept_elsewhere) {
  if (++count_ * 4 > slots_.size() * 3) {
    for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(slots_.size() * 2))) {
      if (slot.entry != nullptr) place(slot);
    }
  }
  auto* entry = static_cast<Entry*>(allocate(sizeof(Entry) + uri.size()));
  *entry = {id, static_cast<std::uint32_t>(uri.size()), kept_elsewhere};
  std::memcpy(static_cast<void*>(entry + 1), uri.data(), uri.size());
  place({hash, entry});
}

std::vector<const MemoryTier::Entry*> MemoryTier::sole_entries() const {
  std::vector<const Entry*> entries;
  for (const Slot& slot : slots_) {
    if (slot.entry != nullptr && !slot.entry->kept_elsewhere) entries.push_back(slot.entry);
  }
  // In the order of the arena first, so that the comparisons of text mostly stay within the CPU's cache.
  std::sort(entries.begin(), entries.end(), std::less<>());
  std::stable_sort(entries.begin(), entries.end(),
                   [](const Entry* left, const Entry* right) { return left->uri() < right->uri(); });
  return entries;
}

void MemoryTier::place(Slot slot) {
  std::size_t at = slot.hash;
  while (slots_[at & (slots_.size() - 1)].entry != nullptr) ++at;
  slots_[at & (slots_.size() - 1)] = slot;
}

void* MemoryTier::allocate(std::size_t size) {
  const std::size_t units = (size + sizeof(Entry) - 1) / sizeof(Entry);
  if (units > free_in_block_) {
    free_in_block_ = std::max(units, std::min(arena_bytes_ / sizeof(Entry), largest_block_entries));
    blocks_.emplace_back(free_in_block_);
    arena_bytes_ += free_in_block_ * sizeof(Entry);
  }
  std::vector<Entry>& block = blocks_.back();
  Entry* start = &block[block.size() - free_in_block_];
  free_in_block_ -= units;
  return start;
}

}  // namespace roost
