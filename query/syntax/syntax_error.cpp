#include <fmt/core.h>

#include <algorithm>

#include "core/io/printable.h"
#include "core/io/utf8.h"
#include "query/syntax/parser.h"

namespace roost::sparql {
namespace {

// How much of a long line is shown on each side of the caret, in bytes.
constexpr std::size_t excerpt_reach = 70;

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80; }

std::string_view line_up_to(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  return before.substr(before.find_last_of("\r\n") + 1);
}

std::size_t line_at(std::string_view text, std::size_t offset) {
  std::size_t line = 1;
  for (std::size_t i = 0; i < offset; ++i) {
    if (text[i] == '\n' || (text[i] == '\r' && text.substr(i + 1, 1) != "\n")) ++line;
  }
  return line;
}

std::size_t column_at(std::string_view text, std::size_t offset) {
  return 1 + count_characters(line_up_to(text, offset));
}

std::string without_tabs(std::string_view text) {
  std::string result(text);
  std::ranges::replace(result, '\t', ' ');
  return result;
}

std::string excerpt_with_caret(std::string_view text, std::size_t offset) {
  std::string_view before = line_up_to(text, offset);
  std::string_view after = text.substr(offset, text.find_first_of("\r\n", offset) - offset);
  std::string shown = "  ";
  if (before.size() > excerpt_reach) {
    before.remove_prefix(before.size() - excerpt_reach);
    while (!before.empty() && continues_character(before.front())) before.remove_prefix(1);
    shown += "...";
  }
  std::size_t kept = std::min(after.size(), excerpt_reach);
  while (kept > 0 && kept < after.size() && continues_character(after[kept])) --kept;

  std::size_t caret = shown.size();
  caret += append_printable(shown, without_tabs(before));
  append_printable(shown, without_tabs(after.substr(0, kept)));
  return fmt::format("{}{}\n{}^", shown, kept < after.size() ? "..." : "", std::string(caret, ' '));
}

}  // namespace

SyntaxError::SyntaxError(std::string_view name, std::string_view text, std::size_t offset,
                         std::string_view cause, ErrorKind kind)
    : ClassifiedError(kind, fmt::format("{}:{}:{}: {}\n{}", name, line_at(text, offset),
                                        column_at(text, offset), cause, excerpt_with_caret(text, offset))),
      line_(line_at(text, offset)),
      column_(column_at(text, offset)) {}

}  // namespace roost::sparql
