#include "loader/uri_map/memory_tier.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

namespace roost {
namespace {

constexpr std::size_t largest_block_bytes = 4 * PageBlock::huge_page_bytes;

}  // namespace

std::string_view MemoryTier::Entry::uri() const {
  return {static_cast<const char*>(static_cast<const void*>(this + 1)), length};
}

MemoryTier::MemoryTier() : table_(16 * sizeof(Slot)), slots_(table_.as<Slot>()) {}

const MemoryTier::Entry* MemoryTier::find(std::string_view uri, std::uint64_t hash) const {
  for (std::size_t at = hash;; ++at) {
    const Slot& slot = slots_[at & (slots_.size() - 1)];
    if (slot.entry == nullptr || (slot.hash == hash && slot.entry->uri() == uri)) return slot.entry;
  }
}

void MemoryTier::insert(std::string_view uri, std::uint64_t hash, ResourceId id, bool kept_elsewhere) {
  if (++count_ * 4 > slots_.size() * 3) {
    const PageBlock outgrown = std::exchange(table_, PageBlock(slots_.size_bytes() * 2));
    for (const Slot& slot : std::exchange(slots_, table_.as<Slot>())) {
      if (slot.entry != nullptr) place(slot);
    }
  }
  auto* entry = static_cast<Entry*>(allocate(sizeof(Entry) + uri.size()));
  *entry = {id, static_cast<std::uint32_t>(uri.size()), kept_elsewhere};
  std::memcpy(static_cast<void*>(entry + 1), uri.data(), uri.size());
  place({hash, entry});
}

void MemoryTier::place(Slot slot) {
  std::size_t at = slot.hash;
  while (slots_[at & (slots_.size() - 1)].entry != nullptr) ++at;
  slots_[at & (slots_.size() - 1)] = slot;
}

void* MemoryTier::allocate(std::size_t size) {
  const std::size_t words = (size + sizeof(std::uint64_t) - 1) / sizeof(std::uint64_t);
  if (words > free_words_.size()) {
    // A quarter of what there is, so that little of a budget goes unused.
    const std::size_t bytes = std::max(words * sizeof(std::uint64_t),
                                       std::min(std::bit_floor(arena_bytes_ / 4), largest_block_bytes));
    free_words_ = arena_.emplace_back(bytes).as<std::uint64_t>();
    arena_bytes_ += bytes;
  }
  return std::exchange(free_words_, free_words_.subspan(words)).data();
}

}  // namespace roost
