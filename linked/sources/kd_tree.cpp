#include "linked/sources/kd_tree.h"

#include <zstd.h>

#include <algorithm>
#include <limits>

#include "core/error.h"

namespace roost::linked {
namespace {

// Buckets are split by predicate first, so that most have only one, and levels need not spend on it.
std::size_t next_axis(std::size_t axis) { return axis == subject_axis ? object_axis : subject_axis; }

void arrange_points(std::span<Point> points, std::size_t axis) {
  if (points.size() < 2) return;
  const std::size_t middle = points.size() / 2;
  std::nth_element(points.begin(), points.begin() + static_cast<std::ptrdiff_t>(middle), points.end(),
                   [&](const Point& left, const Point& right) { return left.at[axis] < right.at[axis]; });
  arrange_points(points.first(middle), next_axis(axis));
  arrange_points(points.subspan(middle + 1), next_axis(axis));
}

void search_points(std::span<const Point> points, std::size_t axis, Box box, const Region& region,
                   std::vector<Point>& found) {
  if (points.empty()) return;
  const std::size_t middle = points.size() / 2;
  const Point& root = points[middle];
  if (region.holds(root.at)) found.push_back(root);
  if (reaches_into(region.axes[axis], box.low[axis], root.at[axis])) {
    Box lower = box;
    lower.high[axis] = root.at[axis];
    search_points(points.first(middle), next_axis(axis), lower, region, found);
  }
  box.low[axis] = root.at[axis];
  if (reaches_into(region.axes[axis], box.low[axis], box.high[axis]))
    search_points(points.subspan(middle + 1), next_axis(axis), box, region, found);
}

constexpr std::size_t packed_point_bytes = 3 * 7 + 4 + 1 + 1;

template <unsigned Count>
using Bytes = std::integral_constant<unsigned, Count>;

template <typename AnyPoint, typename Visit>
void for_each_field(AnyPoint& point, const Visit& visit) {
  for (auto& coordinate : point.at) visit(coordinate, Bytes<7>());
  visit(point.source, Bytes<4>());
  visit(point.object_as_subject, Bytes<1>());
  visit(point.subject_as_object, Bytes<1>());
}

}  // namespace

KdTree::KdTree(std::vector<Point> points) : points_(std::move(points)) {
  arrange_points(points_, subject_axis);
}

std::string KdTree::packed() const {
  const std::size_t count = points_.size();
  std::string columns(count * packed_point_bytes, '\0');
  for (std::size_t row = 0; row < count; ++row) {
    std::size_t at = row;
    for_each_field(points_[row], [&](std::uint64_t field, unsigned size) {
      for (unsigned byte = 0; byte < size; ++byte, at += count)
        columns[at] = static_cast<char>(field >> (8 * byte));
    });
  }
  std::string bytes(ZSTD_compressBound(columns.size()), '\0');
  bytes.resize(ZSTD_compress(bytes.data(), bytes.size(), columns.data(), columns.size(), 1));
  return bytes;
}

KdTree KdTree::unpacked(std::string_view bytes, std::size_t count) {
  std::vector<unsigned char> columns(count * packed_point_bytes);
  if (ZSTD_decompress(columns.data(), columns.size(), bytes.data(), bytes.size()) != columns.size())
    throw InternalError("a bucket of the sources' summaries is damaged; restore the store from a backup");
  KdTree tree;
  tree.points_.resize(count);
  for (std::size_t row = 0; row < count; ++row) {
    std::size_t at = row;
    for_each_field(tree.points_[row], [&]<typename Field>(Field& field, auto size) {
      std::uint64_t value = 0;
#pragma GCC unroll 8
      for (unsigned byte = 0; byte < size.value; ++byte, at += count)
        value |= std::uint64_t{columns[at]} << (8 * byte);
      field = static_cast<Field>(value);
    });
  }
  return tree;
}

void KdTree::search(const Region& region, std::vector<Point>& found) const {
  constexpr Coordinate last = std::numeric_limits<Coordinate>::max();
  search_points(points_, subject_axis, {{}, {last, last, last}}, region, found);
}

}  // namespace roost::linked
