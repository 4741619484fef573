#include "loader/holders/holder_buffer.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace roost {
namespace {

// The slot, a hash table that may be only a quarter full, and the allocator's header.
constexpr std::size_t holder_overhead = sizeof(Holder) + 96 + 16;

}  // namespace

void HolderBuffer::add(ResourceId subject, std::string_view packed_values, Position position) {
  const auto next_slot = free_slots_.empty() ? static_cast<std::uint32_t>(slots_.size()) : free_slots_.back();
  const auto [entry, is_new] = slot_of_.try_emplace(subject, next_slot);
  if (is_new) {
    if (free_slots_.empty()) {
      slots_.emplace_back();
    } else {
      free_slots_.pop_back();
    }
    Holder& holder = slots_[next_slot];
    holder = {subject, std::string(packed_values), position, position};
    bytes_ += holder_overhead + holder.values.capacity();
    return;
  }
  Holder& holder = slots_[entry->second];
  bytes_ -= holder.values.capacity();
  holder.values += packed_values;
  holder.last = position;
  bytes_ += holder.values.capacity();
}

std::vector<Holder> HolderBuffer::take(unsigned percent, Position begun_before) {
  Position used_until = std::numeric_limits<Position>::max();
  if (percent < 100 && !slot_of_.empty()) {
    std::vector<Position> uses;
    uses.reserve(slot_of_.size());
    for (const Holder& holder : slots_) {
      if (holder.id != 0) uses.push_back(holder.last);
    }
    const auto threshold = uses.begin() + static_cast<std::ptrdiff_t>((uses.size() - 1) * percent / 100);
    std::nth_element(uses.begin(), threshold, uses.end());
    used_until = *threshold;
  }

  std::vector<std::pair<ResourceId, std::uint32_t>> leaving;
  for (std::uint32_t slot = 0; slot < slots_.size(); ++slot) {
    const Holder& holder = slots_[slot];
    if (holder.id != 0 && (holder.last <= used_until || holder.first < begun_before))
      leaving.emplace_back(holder.id, slot);
  }
  // Long runs are in order already, which suits a merge sort.
  std::stable_sort(leaving.begin(), leaving.end());

  const bool all = leaving.size() == slot_of_.size();
  std::vector<Holder> taken;
  taken.reserve(leaving.size());
  for (const auto& [id, slot] : leaving) {
    bytes_ -= holder_overhead + slots_[slot].values.capacity();
    taken.push_back(std::exchange(slots_[slot], {}));
    if (all) continue;
    slot_of_.erase(id);
    free_slots_.push_back(slot);
  }
  if (all) *this = {};
  return taken;
}

std::optional<Position> HolderBuffer::earliest() const {
  std::optional<Position> earliest;
  for (const Holder& holder : slots_) {
    if (holder.id != 0 && (!earliest || holder.first < *earliest)) earliest = holder.first;
  }
  return earliest;
}

}  // namespace roost
