#include "query/syntax/term_parser.h"

#include <fmt/core.h>

#include "core/rdf/iri.h"
#include "core/rdf/vocabulary.h"
#include "query/syntax/text_vocabulary.h"

namespace roost::sparql {

void TermParser::prologue() {
  while (true) {
    if (tokens_.accept("BASE")) {
      base_ = iri_reference();
    } else if (tokens_.accept("PREFIX")) {
      if (!tokens_.at(TokenKind::prefixed_name) || !tokens_.peek().value.empty()) {
        tokens_.fail_expected("a prefix that ends with ':'");
      }
      std::string prefix(tokens_.take().text);
      prefix.pop_back();
      prefixes_[prefix] = iri_reference();
    } else if (tokens_.peek().text == "@prefix" || tokens_.peek().text == "@base") {
      tokens_.fail(tokens_.offset(),
                   "this is Turtle's form; SPARQL writes PREFIX and BASE with no '@' and no final '.'");
    } else {
      return;
    }
  }
}

bool TermParser::at_literal() const {
  return tokens_.at(TokenKind::string) || tokens_.at_number() || tokens_.at("TRUE") || tokens_.at("FALSE");
}

std::string TermParser::iri_reference() {
  if (!tokens_.at(TokenKind::iri)) tokens_.fail_expected("an IRI in <angle brackets>");
  if (is_absolute_iri(tokens_.peek().value)) return tokens_.take().value;
  if (base_.empty()) {
    tokens_.fail(tokens_.offset(), "this IRI is relative; write it in full, or declare BASE <...> first");
  }
  return resolve_iri(base_, tokens_.take().value);
}

std::string TermParser::iri() {
  if (!at_iri()) tokens_.fail_expected("an IRI");
  if (tokens_.at(TokenKind::iri)) return iri_reference();
  const std::string_view name = tokens_.peek().text;
  const std::string_view prefix = name.substr(0, name.find(':'));
  const auto found = prefixes_.find(prefix);
  if (found != prefixes_.end()) return found->second + tokens_.take().value;
  if (name != "text:query" && name != "bif:contains") fail_unknown_prefix(prefix);
  return std::string(prefix == "text" ? text::jena_namespace : text::virtuoso_namespace) +
         tokens_.take().value;
}

void TermParser::fail_unknown_prefix(std::string_view prefix) const {
  if (prefix == "http" || prefix == "https" || prefix == "urn") {
    tokens_.fail(tokens_.offset(), "a full IRI goes in <angle brackets>");
  }
  tokens_.fail(tokens_.offset(),
               fmt::format("unknown prefix '{0}:'; declare it first with PREFIX {0}: <...>{1}", prefix,
                           known_prefixes_note(prefixes_)));
}

Term TermParser::literal() {
  if (tokens_.accept("TRUE")) return make_literal("true", std::string(xsd::boolean));
  if (tokens_.accept("FALSE")) return make_literal("false", std::string(xsd::boolean));
  if (!at_literal()) tokens_.fail_expected("a literal");
  Token token = tokens_.take();
  if (token.kind != TokenKind::string) {
    const std::string_view datatype = token.kind == TokenKind::integer   ? xsd::integer
                                      : token.kind == TokenKind::decimal ? xsd::decimal
                                                                         : xsd::double_precision;
    return make_literal(std::string(token.text), std::string(datatype));
  }
  if (tokens_.at(TokenKind::language))
    return make_tagged_literal(std::move(token.value), tokens_.take().value);
  if (tokens_.accept("^^")) return make_literal(std::move(token.value), iri());
  return make_literal(std::move(token.value));
}

Variable TermParser::variable() {
  if (!tokens_.at(TokenKind::variable)) tokens_.fail_expected("a variable");
  return {tokens_.take().value};
}

VarOrTerm TermParser::variable_or_iri() {
  if (at_iri()) return make_iri(iri());
  if (!tokens_.at(TokenKind::variable)) tokens_.fail_expected("a variable or an IRI");
  return variable();
}

Variable TermParser::hidden_variable(std::string_view kind) {
  return {fmt::format(".{}{}", kind, ++hidden_variables_)};
}

std::string known_prefixes_note(const Prefixes& prefixes) {
  constexpr std::size_t most_listed = 20;
  if (prefixes.empty() || prefixes.size() > most_listed) return {};
  std::string note = " (known:";
  for (const auto& [name, iri] : prefixes) note += fmt::format(" {}:", name);
  return note + ")";
}

}  // namespace roost::sparql
