#include "linked/sources/points.h"

#include <xxhash.h>

#include <algorithm>

#include "mapper/sorted_list.h"

namespace roost::linked {

Coordinate coordinate_of(const TermView& term, std::uint64_t scope) {
  const auto hash = [](std::string_view text, std::uint64_t seed) {
    return XXH3_64bits_withSeed(text.data(), text.size(), seed);
  };
  const std::size_t split = term.kind == TermKind::iri ? term.value.find_last_of("/#:") + 1 : 0;
  const std::uint64_t prefix = term.kind == TermKind::iri     ? hash(term.value.substr(0, split), 0)
                               : term.kind == TermKind::blank ? hash("_:", scope)
                                                              : hash(term.datatype, hash(term.language, 1));
  return prefix >> 44U << 32U | hash(term.value.substr(split), prefix) >> 32U;
}

Box box_around(std::span<const Point> points) {
  Box box{points.front().at, points.front().at};
  for (const Point& point : points) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      box.low[axis] = std::min(box.low[axis], point.at[axis]);
      box.high[axis] = std::max(box.high[axis], point.at[axis]);
    }
  }
  return box;
}

Choices choices_of(std::vector<Coordinate> coordinates) {
  sort_unique(coordinates);
  return std::make_shared<const std::vector<Coordinate>>(std::move(coordinates));
}

Choices either_of(const Choices& left, const Choices& right) {
  if (!left || !right) return nullptr;
  auto all = std::make_shared<std::vector<Coordinate>>();
  std::ranges::set_union(*left, *right, std::back_inserter(*all));
  return all;
}

Choices both_of(const Choices& left, const Choices& right) {
  if (!left || !right) return left ? left : right;
  auto common = std::make_shared<std::vector<Coordinate>>();
  std::ranges::set_intersection(*left, *right, std::back_inserter(*common));
  return common;
}

bool reaches_into(const Choices& choices, Coordinate low, Coordinate high) {
  if (!choices) return true;
  const auto first = std::ranges::lower_bound(*choices, low);
  return first != choices->end() && *first <= high;
}

bool Region::overlaps(const Box& box) const {
  return std::ranges::all_of(std::array{predicate_axis, subject_axis, object_axis}, [&](std::size_t axis) {
    return reaches_into(axes[axis], box.low[axis], box.high[axis]);
  });
}

}  // namespace roost::linked
