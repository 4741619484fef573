#include "core/io/utf8.h"

#include <algorithm>
#include <array>

namespace roost {
namespace {

bool is_continuation_byte(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

}  // namespace

DecodedCharacter decode_utf8(std::string_view text) {
  if (text.empty()) return {};
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  if (lead < 0xC2 || lead > 0xF4) return {};
  std::size_t size = 2;
  if (lead >= 0xE0) size = lead >= 0xF0 ? 4 : 3;
  if (text.size() < size) return {};
  char32_t code_point = lead & (0x7FU >> size);
  for (std::size_t i = 1; i < size; ++i) {
    if (!is_continuation_byte(text[i])) return {};
    code_point = (code_point << 6U) | (static_cast<unsigned char>(text[i]) & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least_of_size = {0, 0, 0x80, 0x800, 0x10000};
  if (code_point < least_of_size[size] || !is_scalar_value(code_point)) return {};
  return {code_point, size};
}

void append_utf8(std::string& out, char32_t scalar_value) {
  if (scalar_value < 0x80) {
    out += static_cast<char>(scalar_value);
    return;
  }
  unsigned continuations = 1;
  if (scalar_value >= 0x800) continuations = scalar_value >= 0x10000 ? 3 : 2;
  out += static_cast<char>((0xFF80U >> continuations) | (scalar_value >> (6 * continuations)));
  while (continuations-- > 0) {
    out += static_cast<char>(0x80U | ((scalar_value >> (6 * continuations)) & 0x3FU));
  }
}

bool is_valid_utf8(std::string_view text) {
  while (!text.empty()) {
    const std::size_t size = decode_utf8(text).size;
    if (size == 0) return false;
    text.remove_prefix(size);
  }
  return true;
}

std::size_t count_characters(std::string_view utf8) {
  return utf8.size() -
         static_cast<std::size_t>(std::count_if(utf8.begin(), utf8.end(), is_continuation_byte));
}

std::string ascii_lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

}  // namespace roost
