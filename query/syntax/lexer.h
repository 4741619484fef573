// Splits SPARQL into tokens.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "core/error.h"

namespace roost::sparql {

enum class TokenKind : std::uint8_t {
  end,
  iri,
  prefixed_name,
  blank_label,
  variable,
  language,
  integer,
  decimal,
  double_precision,
  string,
  word,
  symbol,
};

struct Token {
  TokenKind kind = TokenKind::end;
  std::size_t offset = 0;
  std::string_view text;  // as written
  // Without delimiters and escapes. Of a prefixed name, the local part; of a word, its upper case.
  std::string value;
};

// Splits text into the terminals of SPARQL 1.1, 19.8, taking the longest match. As in Turtle,
// \u escapes work in strings and IRIs only.
class Lexer {
 public:
  // Skips a byte order mark, and refuses text that is not UTF-8.
  Lexer(std::string_view text, std::string_view name);

  Token next();

  [[noreturn]] void fail(std::size_t offset, std::string_view cause,
                         ErrorKind kind = ErrorKind::bad_input) const;

 private:
  char at(std::size_t offset) const { return offset < text_.size() ? text_[offset] : '\0'; }
  bool take_if(bool (*wanted)(char32_t));
  void skip_space();
  void skip_name_tail();
  void skip_digits();
  std::size_t exponent_length(std::size_t offset) const;

  TokenKind scan(std::string& value);
  bool scan_iri(std::string& value);
  void scan_string(std::string& value);
  void scan_escape(std::string& value);
  char32_t scan_code_point();
  void scan_language();
  TokenKind scan_number();
  TokenKind scan_name(std::string& value);
  void scan_local_name(std::string& value);
  void scan_symbol();

  std::string_view text_;
  std::string_view name_;
  std::size_t position_ = 0;
};

}  // namespace roost::sparql
