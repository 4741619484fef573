#include "core/parse/turtle_parser.h"

#include <fmt/core.h>

#include <deque>
#include <optional>
#include <utility>

#include "core/parse/size_limits.h"
#include "core/parse/term_syntax.h"
#include "core/parse/turtle_lexer.h"
#include "core/parse/turtle_recovery.h"
#include "core/rdf/iri.h"
#include "core/rdf/vocabulary.h"

namespace roost::parse {
namespace {

// A fault of the grammar, after which the lexer can go on.
class BadStatement : public ParseError {
 public:
  explicit BadStatement(const ParseError& error) : ParseError(error) {}
};

class TurtleParser {
 public:
  TurtleParser(ByteSource& text, const ParseSettings& settings, StatementSink& sink)
      : lexer_(text),
        token_(lexer_.token()),
        sink_(sink),
        base_(settings.base),
        trig_(settings.format == RdfFormat::trig),
        skip_bad_(settings.skip_bad) {}

  void parse_document() {
    while (token_.kind != TokenKind::end) {
      sink_.hold();
      if (skip_bad_) {
        parse_or_skip_statement();
      } else {
        parse_statement();
      }
    }
    if (in_graph_) expected("'}'");
  }

 private:
  // The terms in use at one depth of nesting. They are kept, so that their memory is reused.
  struct Level {
    Term subject;
    std::string predicate;
    Term object;
  };

  void parse_or_skip_statement() {
    lexer_.start_statement();
    const bool directive = !in_graph_ && is_directive(token_);
    try {
      parse_statement();
    } catch (const BadStatement& fault) {
      if (directive) throw unskippable(fault, "later statements depend on this directive");
      if (!sink_.retract()) throw unskippable(fault, statement_too_long);
      sink_.reject(
          skip_bad_statement(lexer_, fault, {trig_, in_graph_, std::exchange(lacks_final_dot_, false)}));
    }
  }

  void parse_statement() {
    if (in_graph_ && accept('}')) {
      in_graph_ = false;
      graph_.reset();
    } else if (!in_graph_ && is_directive(token_)) {
      parse_directive();
    } else if (trig_ && !in_graph_ && accept('{')) {
      in_graph_ = true;
    } else if (trig_ && !in_graph_ && is_keyword(token_, "graph")) {
      lexer_.advance();
      Term& name = level(0).subject;
      if (accept('[')) {
        expect(']', "']'");
        sink_.make_blank(name);
      } else {
        parse_resource(name, "a graph name");
      }
      open_graph(name);
    } else {
      parse_triples_or_graph();
    }
  }

  void parse_directive() {
    const bool needs_dot = token_.kind == TokenKind::at_word;
    const bool is_base = token_.spelling == "@base" || is_keyword(token_, "base");
    lexer_.advance();
    std::string name;
    if (!is_base) {
      if (token_.kind != TokenKind::prefixed_name || !token_.value.empty())
        expected("a prefix such as 'ex:'");
      name = token_.qualifier;
      lexer_.advance();
    }
    if (token_.kind != TokenKind::iri) expected("an IRI in angle brackets");
    std::string iri;
    parse_iri(iri, {});
    if (needs_dot) expect('.', "'.' after the directive");
    if (is_base) {
      base_ = std::move(iri);
    } else {
      sink_.add_prefix(name, iri);
      prefixes_[name] = std::move(iri);
    }
  }

  void open_graph(const Term& name) {
    expect('{', "'{'");
    graph_ = name;
    in_graph_ = true;
  }

  void parse_triples_or_graph() {
    Term& subject = level(0).subject;
    const bool collection = is_symbol(token_, '(');
    bool has_properties = false;
    if (collection) {
      parse_collection(subject, 1);
    } else if (is_symbol(token_, '[')) {
      sink_.make_blank(subject);
      has_properties = parse_brackets(subject, 1);
    } else {
      parse_resource(subject, "a subject");
    }
    if (trig_ && !in_graph_ && !collection && !has_properties && is_symbol(token_, '{'))
      return open_graph(subject);
    if (!has_properties || starts_predicate()) parse_properties(subject, 0);
    if (accept('.') || (in_graph_ && is_symbol(token_, '}'))) return;
    lacks_final_dot_ = true;
    expected("'.', ';' or ','");
  }

  bool starts_predicate() const {
    return token_.kind == TokenKind::iri || token_.kind == TokenKind::prefixed_name || token_.spelling == "a";
  }

  void parse_properties(const Term& subject, std::size_t depth) {
    std::string& predicate = level(depth).predicate;
    do {
      if (token_.spelling == "a") {
        predicate = rdf::type;
        lexer_.advance();
      } else {
        parse_iri(predicate, "a predicate");
      }
      do {
        parse_object(subject, predicate, depth);
      } while (accept(','));
      if (!is_symbol(token_, ';')) return;
      while (is_symbol(token_, ';')) lexer_.advance();
    } while (starts_predicate());
  }

  void parse_object(const Term& subject, std::string_view predicate, std::size_t depth) {
    Term& object = level(depth).object;
    object.datatype.clear();
    object.language.clear();
    if (is_symbol(token_, '[')) {
      // The link comes first, so that a loader meets a subject before its parts.
      sink_.make_blank(object);
      emit(subject, predicate, view_of(object));
      parse_brackets(object, depth + 1);
      return;
    }
    if (is_symbol(token_, '(')) {
      parse_collection(object, depth + 1);
    } else if (token_.kind == TokenKind::string || token_.kind == TokenKind::number ||
               token_.spelling == "true" || token_.spelling == "false") {
      parse_literal(object);
    } else {
      parse_resource(object, "an object");
    }
    emit(subject, predicate, view_of(object));
  }

  // Returns whether there was anything between them.
  bool parse_brackets(const Term& node, std::size_t depth) {
    enter(depth);
    if (accept(']')) return false;
    parse_properties(node, depth);
    expect(']', "']', ';' or ','");
    return true;
  }

  void parse_collection(Term& head, std::size_t depth) {
    enter(depth);
    if (accept(')')) {
      head = make_iri(std::string(rdf::nil));
      return;
    }
    sink_.make_blank(head);
    Term& cell = level(depth).subject;
    for (cell = head;;) {
      parse_object(cell, rdf::first, depth);
      if (accept(')')) return emit(cell, rdf::rest, {TermKind::iri, rdf::nil});
      Term next;
      sink_.make_blank(next);
      emit(cell, rdf::rest, view_of(next));
      cell = std::move(next);
    }
  }

  void parse_literal(Term& literal) {
    const TokenKind kind = token_.kind;
    literal.kind = TermKind::literal;
    literal.value = token_.value;
    if (kind != TokenKind::string)
      literal.datatype = kind == TokenKind::number ? token_.qualifier : xsd::boolean;
    lexer_.advance();
    if (kind != TokenKind::string) return;
    if (token_.kind == TokenKind::at_word) {
      literal.language = token_.value;
      lexer_.advance();
    } else if (accept('^')) {
      parse_iri(literal.datatype, "a datatype IRI");
    }
  }

  void parse_resource(Term& term, std::string_view role) {
    if (token_.kind == TokenKind::blank_label) {
      StatementSink::name_blank(term, token_.value);
      lexer_.advance();
    } else {
      term.kind = TermKind::iri;
      parse_iri(term.value, role);
    }
  }

  void parse_iri(std::string& iri, std::string_view role) {
    if (token_.kind == TokenKind::prefixed_name) {
      const auto prefix = prefixes_.find(token_.qualifier);
      if (prefix == prefixes_.end())
        fail(fmt::format("the prefix '{}:' is not declared", excerpt(token_.qualifier)));
      iri.assign(prefix->second).append(token_.value);
    } else if (token_.kind != TokenKind::iri) {
      expected(role);
    } else if (is_absolute_iri(token_.value)) {
      iri = token_.value;
    } else if (base_.empty()) {
      fail(no_base_cause(token_.value));
    } else {
      iri = resolve_iri(base_, token_.value);
    }
    lexer_.advance();
  }

  void emit(const Term& subject, std::string_view predicate, const TermView& object) {
    sink_.add(view_of(subject), predicate, object, graph_ ? &*graph_ : nullptr);
  }

  Level& level(std::size_t depth) {
    if (depth >= levels_.size()) levels_.resize(depth + 1);
    return levels_[depth];
  }

  // Moves past an opening bracket.
  void enter(std::size_t depth) {
    if (depth > max_nesting) {
      const std::string cause = fmt::format("nesting is deeper than the limit of {} levels", max_nesting);
      throw BadStatement(past_limit(lexer_.error_at(token_.spelling.data(), cause)));
    }
    lexer_.advance();
  }

  bool accept(char symbol) {
    if (!is_symbol(token_, symbol)) return false;
    lexer_.advance();
    return true;
  }

  void expect(char symbol, std::string_view description) {
    if (!accept(symbol)) expected(description);
  }

  [[noreturn]] void expected(std::string_view description) const {
    if (token_.kind == TokenKind::invalid)
      throw BadStatement(lexer_.error_at(token_.fault, std::string(token_.value)));
    if (token_.kind == TokenKind::end)
      fail(fmt::format("expected {}, found the end of the input", description));
    const bool like_trig = !trig_ && (is_symbol(token_, '{') || is_keyword(token_, "graph"));
    fail(fmt::format("expected {}, found '{}'{}", description, excerpt(token_.spelling),
                     like_trig ? "; if the file is TriG, use --format trig" : ""));
  }

  [[noreturn]] void fail(const std::string& cause) const {
    throw BadStatement(lexer_.error_at(token_.spelling.data(), cause));
  }

  TurtleLexer lexer_;
  const Token& token_;
  StatementSink& sink_;
  std::string base_;
  bool trig_;
  bool skip_bad_;
  Prefixes prefixes_;
  std::deque<Level> levels_;
  bool in_graph_ = false;
  bool lacks_final_dot_ = false;
  std::optional<Term> graph_;
};

}  // namespace

void parse_turtle(ByteSource& text, const ParseSettings& settings, StatementSink& sink) {
  TurtleParser(text, settings, sink).parse_document();
}

}  // namespace roost::parse
