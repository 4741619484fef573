// Parses group graph patterns.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "query/algebra/pattern.h"
#include "query/syntax/expression_parser.h"
#include "query/syntax/join_builder.h"
#include "query/syntax/term_parser.h"
#include "query/syntax/triples_parser.h"

namespace roost::sparql {

// The graph patterns of one query or update operation, translated as in SPARQL 1.1, 18.2.2.
class PatternParser {
 public:
  PatternParser(TokenStream& tokens, TermParser& terms) : tokens_(tokens), terms_(terms) {}

  // From '{' to '}'.
  PatternPtr group();

  // What follows the keyword VALUES.
  PatternPtr values();

  ExpressionParser expressions(Aggregates* aggregates = nullptr);

 private:
  // OPTIONAL takes over the filters of its own group, and not those of a group inside that.
  struct FilteredGroup {
    PatternPtr pattern;
    std::optional<Expression> condition;
  };
  struct BlankLabel {
    Variable variable;
    std::size_t bgp;
  };

  FilteredGroup filtered_group();
  FilteredGroup group_elements();
  void triples(std::size_t bgp, JoinBuilder& join);
  PatternPtr joined_element();
  PatternPtr wrapping_element(PatternPtr before);
  PatternPtr bind(PatternPtr before);
  PatternPtr lateral(PatternPtr before);
  PatternPtr group_or_union();
  std::optional<Term> value();
  Variable blank_node(const std::string& label, std::size_t bgp, std::size_t offset);

  TokenStream& tokens_;
  TermParser& terms_;
  std::map<std::string, BlankLabel> blank_labels_;
  std::size_t bgps_ = 0;
};

}  // namespace roost::sparql
