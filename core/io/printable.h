// Makes any text safe to print in a message or a table.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace roost {

// Appends `text` so that it is safe to show on a terminal, and returns its width in columns.
// Control characters and those that reorder text become \uXXXX, and bytes that are not UTF-8 \xXX.
std::size_t append_printable(std::string& out, std::string_view text);

}  // namespace roost
