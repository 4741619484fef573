// A literal as a value of a SQL type.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "mapper/value_type.h"
#include "mapper/values/overflow_cause.h"

namespace roost {

// The column type that suits a datatype (as in Term): text for all that have no better one.
ValueType natural_type(std::string_view datatype);

// A literal as a value of a column type other than text.
struct NativeValue {
  std::optional<OverflowCause> misfit;  // if set, the rest means nothing
  std::int64_t integer = 0;             // bigint, boolean; days or microseconds since 2000-01-01 UTC
  double real = 0;
  std::string text;        // as PostgreSQL reads it
  bool respelled = false;  // canonical_lexical_sql may not give the lexical form back
};

// A date drops its time zone. A dateTime without one counts as UTC, and is cut to microseconds.
NativeValue to_native(ValueType type, std::string_view lexical, std::string_view datatype);

}  // namespace roost
