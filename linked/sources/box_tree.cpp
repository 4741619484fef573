// The only file that includes Boost.Geometry, whose headers are slow to compile.
#include "linked/sources/box_tree.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/comparable_distance.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

namespace roost::linked {
namespace {

namespace geometry = boost::geometry;
using Corner = geometry::model::point<double, 3, geometry::cs::cartesian>;
using Cuboid = geometry::model::box<Corner>;
using NumberedCuboid = std::pair<Cuboid, std::size_t>;

Corner corner_at(const Position& position) {
  constexpr double predicate_weight = 0x1p40;
  return {static_cast<double>(position[subject_axis]),
          static_cast<double>(position[predicate_axis]) * predicate_weight,
          static_cast<double>(position[object_axis])};
}

}  // namespace

struct BoxTree::Index {
  geometry::index::rtree<NumberedCuboid, geometry::index::rstar<16>> tree;
};

BoxTree::BoxTree(const std::vector<Box>& boxes) {
  std::vector<NumberedCuboid> entries;
  entries.reserve(boxes.size());
  for (const Box& box : boxes)
    entries.emplace_back(Cuboid(corner_at(box.low), corner_at(box.high)), entries.size());
  index_ = std::make_shared<const Index>(Index{{entries.begin(), entries.end()}});
}

std::vector<std::size_t> BoxTree::around(const Region& region) const {
  Box box;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const Choices& choices = region.axes[axis];
    if (choices && choices->empty()) return {};
    box.low[axis] = choices ? choices->front() : 0;
    box.high[axis] = choices ? choices->back() : std::numeric_limits<Coordinate>::max();
  }
  std::vector<NumberedCuboid> found;
  index_->tree.query(geometry::index::intersects(Cuboid(corner_at(box.low), corner_at(box.high))),
                     std::back_inserter(found));
  std::vector<std::size_t> places;
  places.reserve(found.size());
  for (const NumberedCuboid& entry : found) places.push_back(entry.second);
  return places;
}

std::size_t BoxTree::nearest(const Position& position) const {
  NumberedCuboid found;
  index_->tree.query(geometry::index::nearest(corner_at(position), 1), &found);
  return found.second;
}

}  // namespace roost::linked
