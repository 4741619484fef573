// Triples as points in a space whose axes are the subject, the predicate and the object.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "core/rdf/term.h"

namespace roost::linked {

// 20 bits of an IRI's prefix, so that a namespace lies together, and then 32 of the whole term. A double
// holds it exactly. It is a part of the store's format.
using Coordinate = std::uint64_t;
using Position = std::array<Coordinate, 3>;
using SourceId = std::uint32_t;

inline constexpr std::size_t subject_axis = 0;
inline constexpr std::size_t predicate_axis = 1;
inline constexpr std::size_t object_axis = 2;

// `scope` keeps the blank nodes of documents apart.
Coordinate coordinate_of(const TermView& term, std::uint64_t scope = 0);

struct Point {
  Position at{};
  SourceId source = 0;
  // The join counts, over all sources. They stop at 255.
  std::uint8_t object_as_subject = 0;
  std::uint8_t subject_as_object = 0;

  bool operator==(const Point&) const = default;
};

struct Box {
  Position low{};
  Position high{};
};

Box box_around(std::span<const Point> points);

// Some coordinates, sorted. Null stands for all.
using Choices = std::shared_ptr<const std::vector<Coordinate>>;

Choices choices_of(std::vector<Coordinate> coordinates);
Choices either_of(const Choices& left, const Choices& right);
Choices both_of(const Choices& left, const Choices& right);
bool reaches_into(const Choices& choices, Coordinate low, Coordinate high);

struct Region {
  std::array<Choices, 3> axes;

  bool holds(const Position& position) const { return overlaps({position, position}); }
  bool overlaps(const Box& box) const;
};

}  // namespace roost::linked
