// Decodes, encodes and validates UTF-8.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace roost {

struct DecodedCharacter {
  char32_t code_point = 0;
  std::size_t size = 0;  // in bytes; 0 if the text is empty or does not start with valid UTF-8
};

// The first character of `text`. Overlong forms, surrogates and values past U+10FFFF are invalid.
DecodedCharacter decode_utf8(std::string_view text);

// Whether UTF-8 can encode it: at most U+10FFFF, and no surrogate.
constexpr bool is_scalar_value(char32_t code_point) {
  return code_point < 0xD800 || (code_point > 0xDFFF && code_point <= 0x10FFFF);
}

void append_utf8(std::string& out, char32_t scalar_value);

bool is_valid_utf8(std::string_view text);

std::size_t count_characters(std::string_view utf8);

std::string ascii_lower_case(std::string_view text);

}  // namespace roost
