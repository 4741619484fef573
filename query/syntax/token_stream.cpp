#include "query/syntax/token_stream.h"

#include <fmt/core.h>

#include <utility>

#include "query/algebra/pattern.h"

namespace roost::sparql {
namespace {

std::string describe_token(const Token& token) {
  constexpr std::size_t longest_quoted = 40;
  if (token.kind == TokenKind::end) return "the end of the text";
  if (token.kind == TokenKind::string) return "a string";
  if (token.kind == TokenKind::iri) return "an IRI";
  if (token.text == "<") return "'<' (an IRI ends with '>' and holds no space or any of <\"{}|^`)";
  if (token.text.size() > longest_quoted) return "something else";
  return fmt::format("'{}'", token.text);
}

}  // namespace

bool TokenStream::at(std::string_view spelling) const {
  return (at(TokenKind::word) && current_.value == spelling) ||
         (at(TokenKind::symbol) && current_.text == spelling);
}

bool TokenStream::at_number() const {
  return at(TokenKind::integer) || at(TokenKind::decimal) || at(TokenKind::double_precision);
}

Token TokenStream::take() {
  end_of_last_ = current_.text.data() + current_.text.size();
  return std::exchange(current_, lexer_.next());
}

bool TokenStream::accept(std::string_view spelling) {
  if (!at(spelling)) return false;
  take();
  return true;
}

void TokenStream::expect(std::string_view spelling) {
  if (!accept(spelling)) fail_expected(fmt::format("'{}'", spelling));
}

char TokenStream::take_sign() {
  if (!at_number() || (current_.text.front() != '+' && current_.text.front() != '-')) return 0;
  const char sign = current_.text.front();
  current_.text.remove_prefix(1);
  ++current_.offset;
  return sign;
}

void TokenStream::fail_expected(std::string_view what) const {
  fail(offset(), fmt::format("expected {}, found {}", what, describe_token(current_)));
}

void TokenStream::check_depth(std::size_t depth) const {
  if (depth <= max_nesting) return;
  fail(offset(),
       fmt::format("nested more than {} levels deep; brackets count, and so does each OPTIONAL, MINUS, "
                   "BIND, AS or arithmetic operator that follows another",
                   max_nesting),
       ErrorKind::limit);
}

}  // namespace roost::sparql
