// Finds the buckets whose boxes overlap a region.
#pragma once

#include "linked/sources/points.h"

namespace roost::linked {

// An R*-tree. It names boxes by their places in the list that it was made from.
class BoxTree {
 public:
  explicit BoxTree(const std::vector<Box>& boxes);

  // Those that overlap the box around the region.
  std::vector<std::size_t> around(const Region& region) const;

  // One with the same predicate is nearer than any other. There must be a box.
  std::size_t nearest(const Position& position) const;

 private:
  struct Index;
  std::shared_ptr<const Index> index_;
};

}  // namespace roost::linked
