#include "query/syntax/lexer.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/io/utf8.h"
#include "core/rdf/characters.h"
#include "query/syntax/keywords.h"
#include "query/syntax/parser.h"

namespace roost::sparql {
namespace {

bool starts_label(char32_t c) { return is_pn_chars_u(c) || is_ascii_digit(c); }
bool continues_variable(char32_t c) { return c != '-' && is_pn_chars(c); }
bool is_one_of(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }

}  // namespace

Lexer::Lexer(std::string_view text, std::string_view name) : text_(text), name_(name) {
  if (text_.starts_with("\xEF\xBB\xBF")) text_.remove_prefix(3);
  if (text_.starts_with("\xFF\xFE") || text_.starts_with("\xFE\xFF"))
    fail(0, "the text is UTF-16; save it as UTF-8");
  if (is_valid_utf8(text_)) return;
  std::size_t offset = 0;
  while (const std::size_t size = decode_utf8(text_.substr(offset)).size) offset += size;
  fail(offset, "the text is not valid UTF-8; save it as UTF-8");
}

void Lexer::fail(std::size_t offset, std::string_view cause, ErrorKind kind) const {
  throw SyntaxError(name_, text_, offset, cause, kind);
}

Token Lexer::next() {
  const std::size_t previous_end = position_;
  skip_space();
  if (position_ == text_.size()) return {.offset = previous_end};
  Token token{.offset = position_};
  token.kind = scan(token.value);
  token.text = text_.substr(token.offset, position_ - token.offset);
  return token;
}

bool Lexer::take_if(bool (*wanted)(char32_t)) {
  const auto [character, size] = decode_utf8(text_.substr(position_));
  if (size == 0 || !wanted(character)) return false;
  position_ += size;
  return true;
}

void Lexer::skip_space() {
  while (true) {
    if (at(position_) == '#') position_ = std::min(text_.find_first_of("\r\n", position_), text_.size());
    if (!is_white_space(at(position_))) return;
    ++position_;
  }
}

// A name may hold dots, but does not end with one.
void Lexer::skip_name_tail() {
  while (take_if([](char32_t c) { return c == '.' || is_pn_chars(c); })) {
  }
  while (text_[position_ - 1] == '.') --position_;
}

void Lexer::skip_digits() {
  while (is_ascii_digit(at(position_))) ++position_;
}

// Of the "e" and the sign of an exponent; 0 if none starts here.
std::size_t Lexer::exponent_length(std::size_t offset) const {
  if (!is_one_of(at(offset), "eE")) return 0;
  const std::size_t length = is_one_of(at(offset + 1), "+-") ? 2 : 1;
  return is_ascii_digit(at(offset + length)) ? length : 0;
}

TokenKind Lexer::scan(std::string& value) {
  const std::size_t start = position_;
  const char first = at(start);
  if (first == '<' && scan_iri(value)) return TokenKind::iri;
  if (first == '"' || first == '\'') {
    scan_string(value);
    return TokenKind::string;
  }
  if (first == '?' || first == '$') {
    ++position_;
    if (!take_if(starts_label)) return TokenKind::symbol;
    while (take_if(continues_variable)) {
    }
    value = text_.substr(start + 1, position_ - start - 1);
    return TokenKind::variable;
  }
  if (first == '_' && at(start + 1) == ':') {
    position_ += 2;
    if (!take_if(starts_label)) fail(start, "a blank node needs a label after '_:'");
    skip_name_tail();
    value = text_.substr(start + 2, position_ - start - 2);
    return TokenKind::blank_label;
  }
  if (first == '@') {
    scan_language();
    value = text_.substr(start + 1, position_ - start - 1);
    return TokenKind::language;
  }
  const std::size_t unsigned_start = start + (is_one_of(first, "+-") ? 1 : 0);
  if (is_ascii_digit(at(unsigned_start + (at(unsigned_start) == '.' ? 1 : 0)))) {
    position_ = unsigned_start;
    return scan_number();
  }
  if (first == ':' || is_pn_chars_base(decode_utf8(text_.substr(start)).code_point)) return scan_name(value);
  scan_symbol();
  return TokenKind::symbol;
}

// Returns false, and reads nothing, if the '<' is an operator.
bool Lexer::scan_iri(std::string& value) {
  std::size_t end = position_ + 1;
  while (at(end) == '\\' || is_iri_character(static_cast<unsigned char>(at(end)))) ++end;
  if (at(end) != '>') return false;
  for (++position_; position_ < end;) {
    const std::size_t escape = std::min(text_.substr(0, end).find('\\', position_), end);
    value += text_.substr(position_, escape - position_);
    position_ = escape;
    if (escape == end) break;
    const char32_t character = scan_code_point();
    if (!is_iri_character(character)) fail(escape, "an IRI cannot hold this character; write it with %");
    append_utf8(value, character);
  }
  ++position_;
  return true;
}

void Lexer::scan_string(std::string& value) {
  const std::size_t start = position_;
  const bool is_long = at(start + 1) == at(start) && at(start + 2) == at(start);
  const std::string_view quote = text_.substr(start, is_long ? 3 : 1);
  position_ += quote.size();
  while (at(position_) != quote.front() || !text_.substr(position_).starts_with(quote)) {
    if (position_ == text_.size() || (!is_long && is_line_end(at(position_)))) {
      fail(start, fmt::format("this string has no closing {}{}", quote, is_long ? "" : " on its line"));
    }
    if (at(position_) == '\\') {
      scan_escape(value);
    } else {
      value += text_[position_++];
    }
  }
  position_ += quote.size();
}

void Lexer::scan_escape(std::string& value) {
  const std::size_t known = std::string_view("tbnrf\"'\\").find(at(position_ + 1));
  if (known == std::string_view::npos) {
    append_utf8(value, scan_code_point());
  } else {
    value += std::string_view("\t\b\n\r\f\"'\\")[known];
    position_ += 2;
  }
}

char32_t Lexer::scan_code_point() {
  const std::size_t start = position_;
  if (!is_one_of(at(start + 1), "uU"))
    fail(start, R"(unknown escape; in a string, a backslash is written \\)");
  const int digits = at(start + 1) == 'u' ? 4 : 8;
  position_ += 2;
  char32_t character = 0;
  for (int i = 0; i < digits; ++i) {
    const int digit = hex_digit_value(at(position_++));
    if (digit < 0) fail(start, fmt::format("this escape needs {} hexadecimal digits", digits));
    character = character * 16 + static_cast<char32_t>(digit);
  }
  if (!is_scalar_value(character)) fail(start, "this escape is not a Unicode character");
  return character;
}

void Lexer::scan_language() {
  const std::size_t start = position_++;
  const auto is_alphanumeric = [](char32_t c) { return is_ascii_letter(c) || is_ascii_digit(c); };
  while (take_if(is_alphanumeric) || take_if([](char32_t c) { return c == '-'; })) {
  }
  if (!is_language_tag(text_.substr(start + 1, position_ - start - 1)))
    fail(start, "this is not a language tag such as @en-GB");
}

TokenKind Lexer::scan_number() {
  TokenKind kind = TokenKind::integer;
  skip_digits();
  if (at(position_) == '.' && (is_ascii_digit(at(position_ + 1)) || exponent_length(position_ + 1) > 0)) {
    ++position_;
    skip_digits();
    kind = TokenKind::decimal;
  }
  const std::size_t exponent = exponent_length(position_);
  if (exponent == 0) return kind;
  position_ += exponent;
  skip_digits();
  return TokenKind::double_precision;
}

TokenKind Lexer::scan_name(std::string& value) {
  const std::size_t start = position_;
  if (take_if(is_pn_chars_base)) skip_name_tail();
  if (at(position_) == ':') {
    ++position_;
    scan_local_name(value);
    return TokenKind::prefixed_name;
  }
  // No keyword holds '.' or '-', so "true.?s" and "a-1" go on with another token.
  value = text_.substr(
      start, std::min(text_.substr(start, position_ - start).find_first_of(".-"), position_ - start));
  for (char& letter : value) {
    if (letter >= 'a' && letter <= 'z') letter = static_cast<char>(letter - 'a' + 'A');
  }
  value.resize(first_keyword_length(value));
  position_ = start + value.size();
  return TokenKind::word;
}

void Lexer::scan_local_name(std::string& value) {
  const std::size_t start = position_;
  std::size_t trailing_dots = 0;
  while (true) {
    const std::size_t from = position_;
    if (at(from) == '\\') {
      if (!is_one_of(at(from + 1), "_~.-!$&'()*+,;=/?#@%"))
        fail(from, "a prefixed name cannot hold this escape");
      position_ += 2;
    } else if (at(from) == '%') {
      if (hex_digit_value(at(from + 1)) < 0 || hex_digit_value(at(from + 2)) < 0)
        fail(from, "'%' needs two hexadecimal digits");
      position_ += 3;
    } else if (at(from) == ':' || (at(from) == '.' && from > start)) {
      ++position_;
    } else if (!take_if(from == start ? starts_label : is_pn_chars)) {
      break;
    }
    value += text_.substr(from, position_ - from).substr(at(from) == '\\' ? 1 : 0);
    trailing_dots = at(from) == '.' ? trailing_dots + 1 : 0;
  }
  position_ -= trailing_dots;
  value.resize(value.size() - trailing_dots);
}

void Lexer::scan_symbol() {
  for (const std::string_view pair : {"||", "&&", "!=", "<=", ">=", "^^"}) {
    if (text_.substr(position_).starts_with(pair)) {
      position_ += 2;
      return;
    }
  }
  if (!is_one_of(at(position_), "{}()[].,;*/+-!=<>|^")) {
    const auto character = static_cast<std::uint32_t>(decode_utf8(text_.substr(position_)).code_point);
    fail(position_, fmt::format("unexpected character U+{:04X}", character));
  }
  ++position_;
}

}  // namespace roost::sparql
