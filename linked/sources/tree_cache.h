// Keeps the trees of the most used buckets in memory.
#pragma once

#include <map>
#include <set>

#include "linked/sources/kd_tree.h"

namespace roost::linked {

using BucketId = std::int32_t;

// Holds at most `capacity` points, and makes room by dropping the least frequently used tree.
class TreeCache {
 public:
  explicit TreeCache(std::size_t capacity) : room_(static_cast<std::int64_t>(capacity)) {}

  // Null if it is not here. Counts as a use either way.
  std::shared_ptr<const KdTree> find(BucketId id) {
    Entry& entry = entries_[id];
    if (entry.tree) {
      by_uses_.erase({entry.uses, id});
      by_uses_.emplace(entry.uses + 1, id);
    }
    ++entry.uses;
    return entry.tree;
  }

  // After `find` has missed it.
  void keep(BucketId id, std::shared_ptr<const KdTree> tree) {
    room_ -= std::ssize(tree->points());
    entries_[id].tree = std::move(tree);
    by_uses_.emplace(entries_[id].uses, id);
    for (; room_ < 0; by_uses_.erase(by_uses_.begin())) {
      Entry& least_used = entries_[by_uses_.begin()->second];
      room_ += std::ssize(least_used.tree->points());
      least_used.tree.reset();
    }
  }

 private:
  struct Entry {
    std::uint64_t uses = 0;
    std::shared_ptr<const KdTree> tree;
  };

  std::int64_t room_;
  std::map<BucketId, Entry> entries_;
  std::set<std::pair<std::uint64_t, BucketId>> by_uses_;  // of those that are here
};

}  // namespace roost::linked
