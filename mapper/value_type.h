// The SQL types that hold the values of a property.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace roost {

// The SQL type of a property's values. A resource is the bigint id of an IRI or a blank node.
// `text` takes literals of any datatype, and a numeric type those of any numeric datatype that fit.
enum class ValueType : std::uint8_t {
  resource,
  text,
  bigint,
  numeric,
  double_precision,
  boolean,
  date,
  timestamptz
};

inline constexpr std::array<std::string_view, 8> value_type_names = {
    "resource", "text", "bigint", "numeric", "double precision", "boolean", "date", "timestamptz"};

// A B-tree key holds about 2,700 bytes. A property with a longer value is indexed by prefix.
inline constexpr std::size_t max_indexed_text_bytes = 2000;

constexpr std::string_view sql_type_name(ValueType type) {
  return type == ValueType::resource ? "bigint" : value_type_names.at(static_cast<std::size_t>(type));
}

constexpr bool is_numeric(ValueType type) {
  return type == ValueType::bigint || type == ValueType::numeric || type == ValueType::double_precision;
}

}  // namespace roost
