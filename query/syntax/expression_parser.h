// Parses expressions and aggregates.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "query/algebra/expression.h"
#include "query/syntax/term_parser.h"

namespace roost::sparql {

// The aggregates of one SELECT. One that is written twice is computed once.
struct Aggregates {
  std::vector<std::pair<Variable, Aggregate>> list;
  std::map<std::string, Variable> by_text;
};

class ExpressionParser {
 public:
  // `group` reads the pattern of an EXISTS. Aggregates are added to `aggregates` and replaced by
  // hidden variables; if it is null, they are refused.
  ExpressionParser(TokenStream& tokens, TermParser& terms, std::function<PatternPtr()> group,
                   Aggregates* aggregates)
      : tokens_(tokens), terms_(terms), group_(std::move(group)), aggregates_(aggregates) {}

  Expression expression();
  Expression bracketed();

  // What may follow FILTER: an expression in brackets, or a call.
  bool at_constraint() const;
  Expression constraint();

 private:
  Expression conjunction();
  Expression logical(Function function, Expression (ExpressionParser::*operand)());
  Expression relation();
  Expression sum();
  Expression product();
  Expression unary();
  Expression primary();
  Expression iri_or_call();
  Expression built_in();
  Expression aggregate(SetFunction function);
  std::vector<Expression> argument_list();

  TokenStream& tokens_;
  TermParser& terms_;
  std::function<PatternPtr()> group_;
  Aggregates* aggregates_;
};

// A single condition stays as it is.
Expression all_of(std::vector<Expression> conditions);

}  // namespace roost::sparql
