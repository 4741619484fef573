// Splits Turtle and TriG into tokens.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/io/byte_source.h"
#include "core/parse/parcel_channel.h"
#include "core/parse/text_window.h"

namespace roost::parse {

enum class TokenKind : std::uint8_t {
  end,
  iri,
  prefixed_name,
  blank_label,
  string,
  number,
  at_word,  // a language tag, @prefix or @base
  word,
  symbol,
  invalid,
};

// Its views last until the next token is read.
struct Token {
  TokenKind kind = TokenKind::end;
  std::string_view spelling;
  std::string_view value;       // unescaped; a prefixed name's local part; why an invalid token is so
  std::string_view qualifier;   // a prefixed name's prefix, or a number's datatype
  const char* fault = nullptr;  // of an invalid token
};

inline bool is_symbol(const Token& token, char symbol) {
  return token.kind == TokenKind::symbol && token.value[0] == symbol;
}
// In any letter case.
bool is_keyword(const Token& token, std::string_view lower_case);
bool is_directive(const Token& token);

// Splits Turtle or TriG into tokens, holding only a window of the input. Bad text becomes an invalid
// token that covers the whole damaged string or IRI, so that the tokens after it are the intended ones.
class TurtleLexer {
 public:
  explicit TurtleLexer(ByteSource& text);

  const Token& token() const { return token_; }
  void advance();
  // Whether white space or a comment follows the token.
  bool token_stands_apart() const;

  // `at` is in the token.
  ParseError error_at(const char* at, const std::string& cause) const;

  // Keeps the text from this token on.
  void start_statement();
  // The statement's text before this token, or through it, unless that was too long to keep.
  std::optional<std::string> statement_text(bool with_token) const;

 private:
  void skip_space();
  void scan_token();
  void scan_name();
  void scan_local_name();
  const char* skip_invalid(const char* start);
  bool is_near_end(const char* at) const;
  void read_more();
  void count_lines_up_to(const char* at);

  ByteSource& text_;
  TextWindow window_;
  bool ended_ = false;
  const char* at_;
  const char* statement_ = nullptr;
  const char* counted_;  // where `position_` is
  TextPosition position_;
  Token token_;
  std::string scratch_;
};

}  // namespace roost::parse
