// The tokens as the parsers consume them.
#pragma once

#include <cstddef>
#include <string_view>

#include "query/syntax/lexer.h"

namespace roost::sparql {

// The lexer with one token of lookahead. A `spelling` is a symbol, or a keyword in upper case.
class TokenStream {
 public:
  TokenStream(std::string_view text, std::string_view name) : lexer_(text, name), current_(lexer_.next()) {}

  const Token& peek() const { return current_; }
  std::size_t offset() const { return current_.offset; }
  const char* end_of_last() const { return end_of_last_; }  // of the token that was taken
  bool at(TokenKind kind) const { return current_.kind == kind; }
  bool at(std::string_view spelling) const;
  bool at_number() const;

  Token take();
  bool accept(std::string_view spelling);
  void expect(std::string_view spelling);

  // The "-" of "?x -1" is an operator, although the lexer has read it as part of the number.
  // Returns the sign that it took off the next token, or 0.
  char take_sign();

  [[noreturn]] void fail(std::size_t offset, std::string_view cause,
                         ErrorKind kind = ErrorKind::bad_input) const {
    lexer_.fail(offset, cause, kind);
  }
  [[noreturn]] void fail_expected(std::string_view what) const;

  // Refuses the text if `depth` is past the limit on nesting.
  void check_depth(std::size_t depth) const;

  // Counts one level of the parser's recursion while it lives.
  class Nesting {
   public:
    explicit Nesting(TokenStream& tokens) : tokens_(tokens) { tokens_.check_depth(++tokens_.depth_); }
    ~Nesting() { --tokens_.depth_; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

   private:
    TokenStream& tokens_;
  };

 private:
  Lexer lexer_;
  Token current_;
  const char* end_of_last_ = nullptr;
  std::size_t depth_ = 0;
};

}  // namespace roost::sparql
