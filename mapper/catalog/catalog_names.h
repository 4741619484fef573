// How the catalog spells enumerations, in the order of their enumerators.
#pragma once

#include <array>
#include <string_view>

namespace roost {

inline constexpr std::array<std::string_view, 4> phase_names = {"empty", "filling", "indexing", "ready"};
inline constexpr std::array<std::string_view, 2> multi_mode_names = {"table", "array"};
inline constexpr std::array<std::string_view, 3> inference_names = {"off", "pending", "on"};
inline constexpr std::array<std::string_view, 3> index_kind_names = {"bitset", "facet", "text"};
inline constexpr std::array<std::string_view, 4> storage_names = {"none", "column", "array", "side table"};

template <typename Enum, std::size_t count>
std::string_view name_of(Enum value, const std::array<std::string_view, count>& names) {
  return names.at(static_cast<std::size_t>(value));
}

}  // namespace roost
