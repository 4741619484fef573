// The points of one bucket, searchable and packed for storing.
#pragma once

#include <string>
#include <string_view>

#include "linked/sources/points.h"

namespace roost::linked {

// The points of a bucket. Their order is the tree: the middle one is the root, and each half a subtree.
class KdTree {
 public:
  explicit KdTree(std::vector<Point> points);

  // Each byte of a point in a column of its own, compressed with zstd. It is a part of the store's format.
  std::string packed() const;
  // Throws InternalError if the bytes are not those of `count` points.
  static KdTree unpacked(std::string_view bytes, std::size_t count);

  const std::vector<Point>& points() const { return points_; }

  void search(const Region& region, std::vector<Point>& found) const;

 private:
  KdTree() = default;

  std::vector<Point> points_;
};

}  // namespace roost::linked
