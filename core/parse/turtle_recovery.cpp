#include "core/parse/turtle_recovery.h"

#include <optional>
#include <string>
#include <utility>

#include "core/parse/term_syntax.h"

namespace roost::parse {

RejectedStatement skip_bad_statement(TurtleLexer& lexer, const ParseError& fault, FaultContext context) {
  const auto [trig, in_graph, lacks_final_dot] = context;
  const Token& token = lexer.token();
  // If this is a predicate or an object after all, what follows is no statement and is skipped in turn.
  const bool at_next_subject = lacks_final_dot && fault.column() == 1 &&
                               (token.kind == TokenKind::iri || token.kind == TokenKind::prefixed_name ||
                                token.kind == TokenKind::blank_label);
  std::size_t braces = 0;  // the statements inside an N3 formula are not asserted
  bool at_final_dot = false;
  for (; token.kind != TokenKind::end && !at_next_subject; lexer.advance()) {
    if (token.kind == TokenKind::invalid && token.value == unclosed_long_string) {
      throw unskippable(fault, "a long string is never closed");
    }
    if (is_symbol(token, '{') || is_symbol(token, '}')) {
      if (in_graph && is_symbol(token, '}')) break;
      if (trig) throw unskippable(fault, "it is unclear which graph the next statements belong to");
      if (is_symbol(token, '{')) ++braces;
      if (is_symbol(token, '}') && braces > 0) --braces;
    }
    if (braces > 0) continue;
    if (is_directive(token)) {
      if (in_graph) throw unskippable(fault, "a directive stands inside a graph");
      break;
    }
    at_final_dot = is_symbol(token, '.') && lexer.token_stands_apart();
    if (at_final_dot) break;
  }
  if (braces > 0) throw unskippable(fault, "a '{' is never closed");
  std::optional<std::string> text = lexer.statement_text(at_final_dot);
  if (!text) throw unskippable(fault, statement_too_long);
  if (at_final_dot) lexer.advance();
  return {fault.line(), fault.what(), std::move(*text)};
}

}  // namespace roost::parse
