// Parses the prologue and single terms.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "query/algebra/variable.h"
#include "query/syntax/parser.h"
#include "query/syntax/token_stream.h"

namespace roost::sparql {

// The prologue, and the IRIs, literals and variables that are read under it.
class TermParser {
 public:
  TermParser(TokenStream& tokens, const ParseOptions& options)
      : tokens_(tokens), prefixes_(options.prefixes), base_(options.base) {}

  void prologue();
  const Prefixes& prefixes() const { return prefixes_; }
  const std::string& base() const { return base_; }

  bool at_iri() const { return tokens_.at(TokenKind::iri) || tokens_.at(TokenKind::prefixed_name); }
  bool at_literal() const;
  bool at_a() const { return tokens_.at(TokenKind::word) && tokens_.peek().text == "a"; }

  std::string iri();
  Term literal();
  Variable variable();
  VarOrTerm variable_or_iri();

  // `kind` keeps the algebra readable: "b" for blank nodes, "agg" for aggregates.
  Variable hidden_variable(std::string_view kind);

 private:
  std::string iri_reference();
  [[noreturn]] void fail_unknown_prefix(std::string_view prefix) const;

  TokenStream& tokens_;
  Prefixes prefixes_;
  std::string base_;
  std::size_t hidden_variables_ = 0;
};

// For the end of a message about an unknown prefix. Empty if there are too many to help.
std::string known_prefixes_note(const Prefixes& prefixes);

}  // namespace roost::sparql
