#include "query/syntax/path_parser.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "core/rdf/vocabulary.h"

namespace roost::sparql {
namespace {

Path path_around(Path::Kind kind, Path operand) {
  Path path{kind, {}, {}};
  path.operands.push_back(std::move(operand));
  return path;
}

class PathParser {
 public:
  PathParser(TokenStream& tokens, TermParser& terms) : tokens_(tokens), terms_(terms) {}

  Path alternative() { return list(Path::Kind::alternative, "|", &PathParser::sequence); }

 private:
  Path sequence() { return list(Path::Kind::sequence, "/", &PathParser::element_or_inverse); }

  Path list(Path::Kind kind, std::string_view separator, Path (PathParser::*operand)()) {
    Path first = (this->*operand)();
    if (!tokens_.at(separator)) return first;
    Path path = path_around(kind, std::move(first));
    while (tokens_.accept(separator)) path.operands.push_back((this->*operand)());
    return path;
  }

  Path element_or_inverse() {
    return tokens_.accept("^") ? path_around(Path::Kind::inverse, element()) : element();
  }

  Path element() {
    Path path = primary();
    if (tokens_.accept("*")) return repetition(Path::Kind::zero_or_more, std::move(path));
    if (tokens_.accept("+")) return repetition(Path::Kind::one_or_more, std::move(path));
    if (tokens_.accept("?")) return repetition(Path::Kind::zero_or_one, std::move(path));
    return path;
  }

  // (p+)+ is p+ and (p?)? is p?; every other pair is p*.
  static Path repetition(Path::Kind kind, Path operand) {
    if (operand.is_repetition()) {
      if (operand.kind != kind) operand.kind = Path::Kind::zero_or_more;
      return operand;
    }
    return path_around(kind, std::move(operand));
  }

  Path primary() {
    if (tokens_.accept("!")) return negated_set();
    if (!tokens_.accept("(")) return {Path::Kind::link, {property()}, {}};
    const TokenStream::Nesting nesting(tokens_);
    Path path = alternative();
    tokens_.expect(")");
    return path;
  }

  Path negated_set() {
    Path forward{Path::Kind::negated_set, {}, {}};
    Path backward = forward;
    const bool bracketed = tokens_.accept("(");
    if (bracketed && tokens_.accept(")")) return forward;
    do {
      Path& side = tokens_.accept("^") ? backward : forward;
      side.iris.push_back(property());
    } while (bracketed && tokens_.accept("|"));
    if (bracketed) tokens_.expect(")");

    if (backward.iris.empty()) return forward;
    Path inverse = path_around(Path::Kind::inverse, std::move(backward));
    if (forward.iris.empty()) return inverse;
    return {Path::Kind::alternative, {}, {std::move(forward), std::move(inverse)}};
  }

  std::string property() {
    if (terms_.at_iri()) return terms_.iri();
    if (!terms_.at_a()) tokens_.fail_expected("a property");
    tokens_.take();
    return std::string(rdf::type);
  }

  TokenStream& tokens_;
  TermParser& terms_;
};

}  // namespace

Path parse_path(TokenStream& tokens, TermParser& terms) { return PathParser(tokens, terms).alternative(); }

}  // namespace roost::sparql
