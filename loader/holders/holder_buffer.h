// The subjects that a load has read and not yet written.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "loader/holders/id_map.h"

namespace roost {

// Counts the statements of a load from 0, through all its inputs.
using Position = std::uint64_t;

// What a load has read about one subject since that subject last left the buffer.
struct Holder {
  ResourceId id = 0;
  std::string values;  // packed
  Position first = 0;
  Position last = 0;
};

class HolderBuffer {
 public:
  void add(ResourceId subject, std::string_view packed_values, Position position);

  std::size_t size() const { return slot_of_.size(); }
  std::size_t bytes() const { return bytes_; }

  // Removes the least recently used share of the holders, and all begun before `begun_before`.
  // They come in the order of their ids.
  std::vector<Holder> take(unsigned percent, Position begun_before = 0);

  // The earliest statement that is still held.
  std::optional<Position> earliest() const;

 private:
  std::deque<Holder> slots_;  // id 0 marks a free one
  std::vector<std::uint32_t> free_slots_;
  IdMap<std::uint32_t> slot_of_;
  std::size_t bytes_ = 0;
};

}  // namespace roost
