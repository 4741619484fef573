#pragma once

#include <string>
#include <string_view>

namespace roost {

// Whether PostgreSQL (15 or later) refuses the lower-case word as a bare table or column name.
bool is_reserved_word(std::string_view word);

// Quoted only where it must be.
std::string quote_identifier(std::string_view name);

// A string constant that reads the same under any server setting. Throws Error on a NUL.
std::string quote_literal(std::string_view text);

}  // namespace roost
