// Why a triple is in overflow.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace roost {

// Why a triple is in overflow. The numbers are stored, so new causes go at the end.
enum class OverflowCause : std::uint8_t {
  named_graph,
  unknown_property,
  unknown_class,
  extra_value,
  wrong_type,
  ill_formed,
  out_of_range,
  no_room
};

inline constexpr std::array<std::string_view, 8> overflow_cause_names = {
    "in a named graph",          "property not in the schema",   "class not in the schema",
    "second value for a column", "wrong type for the column",    "not valid for its datatype",
    "beyond the column's range", "no room for a column or table"};

constexpr std::string_view describe(OverflowCause cause) {
  return overflow_cause_names.at(static_cast<std::size_t>(cause));
}

}  // namespace roost
