// Dates and times as values of SQL types.
#pragma once

#include <string_view>

#include "mapper/values/native_value.h"

namespace roost {

NativeValue parse_date_value(std::string_view lexical);
NativeValue parse_date_time_value(std::string_view lexical, bool needs_zone);

}  // namespace roost
