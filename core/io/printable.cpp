#include "core/io/printable.h"

#include <fmt/core.h>

#include <algorithm>
#include <clocale>
#include <cstdint>
#include <cwchar>

#include "core/io/utf8.h"

namespace roost {
namespace {

bool steers_terminal(char32_t c) {
  return c < ' ' || (c >= 0x7F && c <= 0x9F) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

// The C library knows the widths only in a UTF-8 locale, which the user's need not be.
std::size_t columns_of(char32_t character) {
  static auto* const utf8_locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  auto* const previous = uselocale(utf8_locale);
  const int width = wcwidth(static_cast<wchar_t>(character));
  uselocale(previous);
  return width < 0 ? 1 : static_cast<std::size_t>(width);
}

}  // namespace

std::size_t append_printable(std::string& out, std::string_view text) {
  std::size_t width = 0;
  while (true) {
    const auto plain = static_cast<std::size_t>(
        std::ranges::find_if(text, [](char c) { return c < ' ' || c > '~'; }) - text.begin());
    out += text.substr(0, plain);
    width += plain;
    text.remove_prefix(plain);
    if (text.empty()) return width;

    const auto [character, size] = decode_utf8(text);
    if (size == 0 || steers_terminal(character)) {
      const std::string escape = size == 0
                                     ? fmt::format("\\x{:02X}", static_cast<unsigned char>(text.front()))
                                     : fmt::format("\\u{:04X}", static_cast<std::uint32_t>(character));
      out += escape;
      width += escape.size();
    } else {
      out += text.substr(0, size);
      width += columns_of(character);
    }
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
}

}  // namespace roost
