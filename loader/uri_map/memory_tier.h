// One generation of URIs in memory.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "loader/uri_map/page_block.h"
#include "mapper/mapping.h"

namespace roost {

// URI -> id, in an open-addressed table over an arena. It is only ever dropped whole.
class MemoryTier {
 public:
  // Followed in the arena by the URI's bytes.
  struct Entry {
    ResourceId id;
    std::uint32_t length;
    bool kept_elsewhere;  // on disk or in the store, so dropping this tier does not lose it

    std::string_view uri() const;
  };

  struct Slot {
    std::uint64_t hash = 0;
    const Entry* entry = nullptr;  // null if the slot is free
  };

  MemoryTier();

  void prefetch(std::uint64_t hash) const { __builtin_prefetch(&slots_[hash & (slots_.size() - 1)]); }
  const Entry* find(std::string_view uri, std::uint64_t hash) const;
  void insert(std::string_view uri, std::uint64_t hash, ResourceId id, bool kept_elsewhere);

  std::size_t bytes() const { return arena_bytes_ + slots_.size() * sizeof(Slot); }

  std::span<const Slot> slots() const { return slots_; }
  bool empty() const { return count_ == 0; }

 private:
  void place(Slot slot);
  void* allocate(std::size_t size);

  PageBlock table_;
  std::span<Slot> slots_;  // a power of two
  std::size_t count_ = 0;
  std::vector<PageBlock> arena_;
  std::span<std::uint64_t> free_words_;
  std::size_t arena_bytes_ = 0;
};

}  // namespace roost
