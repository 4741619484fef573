// The character classes that Turtle, SPARQL and XML names share.
#pragma once

#include <array>
#include <string_view>

namespace roost {

template <typename Character>
constexpr bool is_ascii_letter(Character c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

template <typename Character>
constexpr bool is_ascii_digit(Character c) {
  return c >= '0' && c <= '9';
}

// -1 if it is no hexadecimal digit.
constexpr int hex_digit_value(char c) {
  if (is_ascii_digit(c)) return c - '0';
  if (c >= 'a' && c <= 'f') return c - 'a' + 10;
  return c >= 'A' && c <= 'F' ? c - 'A' + 10 : -1;
}

constexpr bool is_line_end(char c) { return c == '\n' || c == '\r'; }

constexpr bool is_white_space(char c) { return c == ' ' || c == '\t' || is_line_end(c); }

constexpr bool is_pn_chars_base(char32_t c) {
  if (c < 0xC0) return is_ascii_letter(c);
  return (c <= 0x2FF && c != 0xD7 && c != 0xF7) || (c >= 0x370 && c <= 0x1FFF && c != 0x37E) || c == 0x200C ||
         c == 0x200D || (c >= 0x2070 && c <= 0x218F) || (c >= 0x2C00 && c <= 0x2FEF) ||
         (c >= 0x3001 && c <= 0xD7FF) || (c >= 0xF900 && c <= 0xFDCF) || (c >= 0xFDF0 && c <= 0xFFFD) ||
         (c >= 0x10000 && c <= 0xEFFFF);
}

constexpr bool is_pn_chars_u(char32_t c) { return c == '_' || is_pn_chars_base(c); }

constexpr bool is_pn_chars(char32_t c) {
  return is_pn_chars_u(c) || is_ascii_digit(c) || c == '-' || c == 0xB7 || (c >= 0x300 && c <= 0x36F) ||
         c == 0x203F || c == 0x2040;
}

inline constexpr std::array<bool, 256> iri_bytes = [] {
  std::array<bool, 256> allowed{};
  for (std::size_t byte = '!'; byte < allowed.size(); ++byte) allowed[byte] = true;
  for (const char c : std::string_view("<>\"{}|^`\\")) allowed[static_cast<unsigned char>(c)] = false;
  return allowed;
}();

// Whether N-Triples allows it between < and >.
constexpr bool is_iri_character(char32_t c) { return c >= iri_bytes.size() || iri_bytes[c]; }

// LANGTAG without its '@'.
constexpr bool is_language_tag(std::string_view tag) {
  bool first_part = true;
  char previous = '-';
  for (const char c : tag) {
    if (c == '-' && previous != '-') {
      first_part = false;
    } else if (!is_ascii_letter(c) && (first_part || !is_ascii_digit(c))) {
      return false;
    }
    previous = c;
  }
  return previous != '-';
}

}  // namespace roost
