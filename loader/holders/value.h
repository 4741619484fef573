// The statements of one subject, packed.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "mapper/mapping.h"

namespace roost {

enum class Place : std::uint8_t { row, side_table, overflow, nowhere };

// A statement without its subject. With the predicate `member_of_class`, an inferred class of its row.
struct Value {
  ResourceId graph = 0;  // 0 for the default graph
  ResourceId predicate = 0;
  ResourceId object = 0;  // 0 for a literal
  std::uint32_t tag = 0;  // in the TagTable
  Place stored = Place::nowhere;
  std::string_view lexical;
  std::size_t source = 0;  // for whoever has read it from a table; it is not packed

  auto statement() const { return std::tie(graph, predicate, object, tag, lexical); }
};

// Value holders keep their values packed, at a few bytes each beyond the text.
void pack_value(std::string& packed, const Value& value);

// Appends to `values`, which then refer to `packed`.
void unpack_values(std::string_view packed, std::vector<Value>& values);

// Sorts by statement and drops repeats, keeping a stored one rather than a new one.
void normalize_values(std::vector<Value>& values);

}  // namespace roost
