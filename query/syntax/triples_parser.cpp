#include "query/syntax/triples_parser.h"

#include <fmt/core.h>

#include <utility>

#include "core/rdf/vocabulary.h"
#include "query/syntax/path_parser.h"
#include "query/syntax/text_vocabulary.h"

namespace roost::sparql {
namespace {

VarOrTerm vocabulary_term(std::string_view iri) { return make_iri(std::string(iri)); }

}  // namespace

bool TriplesParser::at_triples() const {
  return tokens_.at(TokenKind::variable) || tokens_.at(TokenKind::blank_label) || terms_.at_iri() ||
         terms_.at_literal() || tokens_.at("[") || tokens_.at("(");
}

Triples TriplesParser::block() {
  while (at_triples()) {
    same_subject();
    if (!tokens_.accept(".") && at_triples()) tokens_.fail_expected("'.', ';' or ',' after a triple");
  }
  return std::exchange(triples_, {});
}

void TriplesParser::same_subject() {
  if (!rules_.variables && terms_.at_literal())
    tokens_.fail(tokens_.offset(), "a literal cannot be a subject");
  const std::size_t before = triples_.patterns.size() + triples_.paths.size();
  const VarOrTerm subject = node();
  const bool stands_alone = triples_.patterns.size() + triples_.paths.size() > before;  // [ :p :o ] or ( :a )
  if (!stands_alone || at_verb()) property_list(subject);
}

bool TriplesParser::at_verb() const {
  return tokens_.at(TokenKind::variable) || terms_.at_iri() || terms_.at_a() || tokens_.at("^") ||
         tokens_.at("!") || tokens_.at("(");
}

TriplesParser::Verb TriplesParser::verb() {
  if (tokens_.at(TokenKind::variable)) return variable();
  const std::size_t offset = tokens_.offset();
  const bool bracketed = tokens_.at("(");
  Path path = parse_path(tokens_, terms_);
  if (!rules_.paths && (bracketed || path.kind != Path::Kind::link)) {
    tokens_.fail(offset, fmt::format("{} cannot hold a property path", rules_.clause));
  }
  return path;
}

void TriplesParser::property_list(const VarOrTerm& subject) {
  bool more = true;
  while (more) {
    const Verb predicate = verb();
    do {
      VarOrTerm object = node();
      if (const auto* path = std::get_if<Path>(&predicate)) {
        add_path(subject, *path, object);
        if (path->kind == Path::Kind::link && text::is_virtuoso_contains(path->iris.front()))
          score_option(subject);
      } else {
        triples_.patterns.push_back({subject, std::get<VarOrTerm>(predicate), std::move(object)});
      }
    } while (tokens_.accept(","));
    more = false;
    while (tokens_.accept(";")) more = at_verb();
  }
}

void TriplesParser::score_option(const VarOrTerm& literal) {
  if (!tokens_.accept("OPTION")) return;
  tokens_.expect("(");
  tokens_.expect("SCORE");
  triples_.patterns.push_back({literal, vocabulary_term(text::virtuoso_score), variable()});
  tokens_.expect(")");
}

VarOrTerm TriplesParser::node() {
  const std::size_t offset = tokens_.offset();
  if (tokens_.at(TokenKind::variable)) return variable();
  if (terms_.at_iri()) return make_iri(terms_.iri());
  if (terms_.at_literal()) return terms_.literal();
  if (tokens_.at(TokenKind::blank_label)) return blank_node(tokens_.take().value, offset);

  const TokenStream::Nesting nesting(tokens_);
  if (tokens_.accept("(")) return collection(offset);
  if (!tokens_.accept("[")) tokens_.fail_expected("a variable, an IRI, a literal or a blank node");
  VarOrTerm blank = blank_node(std::nullopt, offset);
  if (!tokens_.at("]")) property_list(blank);
  tokens_.expect("]");
  return blank;
}

VarOrTerm TriplesParser::collection(std::size_t offset) {
  if (tokens_.accept(")")) return vocabulary_term(rdf::nil);
  VarOrTerm head = blank_node(std::nullopt, offset);
  VarOrTerm cell = head;
  for (bool last = false; !last;) {
    VarOrTerm item = node();
    triples_.patterns.push_back({cell, vocabulary_term(rdf::first), std::move(item)});
    last = tokens_.accept(")");
    VarOrTerm rest = last ? vocabulary_term(rdf::nil) : blank_node(std::nullopt, offset);
    triples_.patterns.push_back({cell, vocabulary_term(rdf::rest), rest});
    cell = std::move(rest);
  }
  return head;
}

VarOrTerm TriplesParser::variable() {
  if (!rules_.variables) {
    tokens_.fail(tokens_.offset(),
                 fmt::format("{} cannot hold variables; use a WHERE clause", rules_.clause));
  }
  return terms_.variable();
}

VarOrTerm TriplesParser::blank_node(const std::optional<std::string>& label, std::size_t offset) const {
  if (!rules_.blank_node) {
    tokens_.fail(offset,
                 fmt::format("{} cannot hold blank nodes; match them with variables in a WHERE clause",
                             rules_.clause));
  }
  return rules_.blank_node(label, offset);
}

// SPARQL 1.1, 18.2.2.4.
void TriplesParser::add_path(const VarOrTerm& subject, const Path& path, const VarOrTerm& object) {
  if (path.kind == Path::Kind::link) {
    triples_.patterns.push_back({subject, make_iri(path.iris.front()), object});
  } else if (path.kind == Path::Kind::inverse) {
    const VarOrTerm& start = object;
    const VarOrTerm& end = subject;
    add_path(start, path.operands.front(), end);
  } else if (path.kind == Path::Kind::sequence) {
    VarOrTerm from = subject;
    for (const Path& step : path.operands) {
      VarOrTerm to = &step == &path.operands.back() ? object : terms_.hidden_variable("step");
      add_path(from, step, to);
      from = std::move(to);
    }
  } else {
    triples_.paths.push_back({subject, path, object});
  }
}

TripleRules template_rules(std::string_view clause, TermParser& terms) {
  return {.clause = clause,
          .blank_node = [&terms](const std::optional<std::string>& label, std::size_t) -> VarOrTerm {
            return make_blank(label ? *label : terms.hidden_variable("b").name);
          }};
}

}  // namespace roost::sparql
