#include "query/syntax/expression_parser.h"

#include <fmt/core.h>

#include <optional>

#include "query/algebra/functions.h"
#include "query/algebra/printer.h"
#include "query/algebra/traversal.h"

namespace roost::sparql {
namespace {

template <typename... Arguments>
Expression call_of(Function function, Arguments... arguments) {
  Call call{function, {}};
  (call.arguments.push_back(std::move(arguments)), ...);
  return {std::move(call)};
}

std::optional<Function> accept_operator(TokenStream& tokens, std::initializer_list<Function> operators) {
  if (!tokens.at(TokenKind::symbol)) return std::nullopt;
  for (const Function function : operators) {
    if (tokens.accept(name_of(function))) return function;
  }
  return std::nullopt;
}

std::optional<Function> accept_additive_operator(TokenStream& tokens) {
  if (const char sign = tokens.take_sign()) return sign == '+' ? Function::add : Function::subtract;
  return accept_operator(tokens, {Function::add, Function::subtract});
}

std::string wrong_argument_count(const Signature& signature, std::size_t given) {
  const std::size_t most = signature.max_arguments;
  const std::string least =
      signature.min_arguments == most ? "" : fmt::format("{} or ", signature.min_arguments);
  return fmt::format("{} takes {}{} argument{}, not {}", signature.name, least, most, most == 1 ? "" : "s",
                     given);
}

}  // namespace

Expression all_of(std::vector<Expression> conditions) {
  if (conditions.size() == 1) return std::move(conditions.front());
  return {Call{Function::logical_and, std::move(conditions)}};
}

Expression ExpressionParser::expression() {
  const TokenStream::Nesting nesting(tokens_);
  return logical(Function::logical_or, &ExpressionParser::conjunction);
}

Expression ExpressionParser::bracketed() {
  tokens_.expect("(");
  Expression inner = expression();
  tokens_.expect(")");
  return inner;
}

bool ExpressionParser::at_constraint() const {
  if (!tokens_.at(TokenKind::word)) return tokens_.at("(") || terms_.at_iri();
  const std::string& word = tokens_.peek().value;
  return word == "NOT" || word == "EXISTS" || find_function(word) != nullptr || find_set_function(word);
}

Expression ExpressionParser::constraint() {
  if (!at_constraint()) tokens_.fail_expected("an expression in brackets or a function call");
  if (!terms_.at_iri()) return primary();
  Expression call = iri_or_call();
  if (!std::holds_alternative<IriCall>(call.node)) tokens_.fail_expected("'('");
  return call;
}

Expression ExpressionParser::conjunction() {
  return logical(Function::logical_and, &ExpressionParser::relation);
}

Expression ExpressionParser::logical(Function function, Expression (ExpressionParser::*operand)()) {
  Expression result = (this->*operand)();
  if (!tokens_.at(name_of(function))) return result;
  result = call_of(function, std::move(result));
  while (tokens_.accept(name_of(function)))
    std::get<Call>(result.node).arguments.push_back((this->*operand)());
  return result;
}

Expression ExpressionParser::relation() {
  Expression left = sum();
  if (const auto comparison =
          accept_operator(tokens_, {Function::equal, Function::not_equal, Function::less, Function::greater,
                                    Function::less_or_equal, Function::greater_or_equal})) {
    return call_of(*comparison, std::move(left), sum());
  }
  if (tokens_.at(TokenKind::iri)) {
    tokens_.fail(tokens_.offset(), "this reads as an IRI; if the '<' compares, put a space after it");
  }
  if (!tokens_.at("IN") && !tokens_.at("NOT")) return left;
  const Function membership = tokens_.accept("NOT") ? Function::not_in : Function::in;
  tokens_.expect("IN");
  std::vector<Expression> arguments = argument_list();
  arguments.insert(arguments.begin(), std::move(left));
  return {Call{membership, std::move(arguments)}};
}

Expression ExpressionParser::sum() {
  Expression result = product();
  std::size_t length = 0;
  while (const auto function = accept_additive_operator(tokens_)) {
    tokens_.check_depth(++length);
    result = call_of(*function, std::move(result), product());
  }
  if (length > 0) tokens_.check_depth(height_of(result));
  return result;
}

Expression ExpressionParser::product() {
  Expression result = unary();
  std::size_t length = 0;
  while (const auto function = accept_operator(tokens_, {Function::multiply, Function::divide})) {
    tokens_.check_depth(++length);
    result = call_of(*function, std::move(result), unary());
  }
  if (length > 0) tokens_.check_depth(height_of(result));
  return result;
}

Expression ExpressionParser::unary() {
  const auto function =
      accept_operator(tokens_, {Function::logical_not, Function::unary_plus, Function::unary_minus});
  return function ? call_of(*function, primary()) : primary();
}

Expression ExpressionParser::primary() {
  if (tokens_.at("(")) return bracketed();
  if (tokens_.at(TokenKind::variable)) return {terms_.variable()};
  if (terms_.at_literal()) return {terms_.literal()};
  if (terms_.at_iri()) return iri_or_call();
  if (!tokens_.at(TokenKind::word)) tokens_.fail_expected("an expression");
  if (tokens_.accept("EXISTS")) return {Exists{group_()}};
  if (tokens_.accept("NOT")) {
    tokens_.expect("EXISTS");
    return call_of(Function::logical_not, Expression{Exists{group_()}});
  }
  const auto set_function = find_set_function(tokens_.peek().value);
  return set_function ? aggregate(*set_function) : built_in();
}

Expression ExpressionParser::iri_or_call() {
  std::string iri = terms_.iri();
  if (!tokens_.at("(")) return {make_iri(std::move(iri))};
  return {IriCall{std::move(iri), argument_list()}};
}

Expression ExpressionParser::built_in() {
  const Signature* signature = find_function(tokens_.peek().value);
  if (signature == nullptr) tokens_.fail_expected("an expression or one of SPARQL's functions");
  const std::size_t offset = tokens_.take().offset;
  if (signature->function == Function::bound) {
    tokens_.expect("(");
    Expression variable{terms_.variable()};
    tokens_.expect(")");
    return call_of(Function::bound, std::move(variable));
  }
  std::vector<Expression> arguments = argument_list();
  if (arguments.size() < signature->min_arguments || arguments.size() > signature->max_arguments) {
    tokens_.fail(offset, wrong_argument_count(*signature, arguments.size()));
  }
  return {Call{signature->function, std::move(arguments)}};
}

Expression ExpressionParser::aggregate(SetFunction function) {
  if (aggregates_ == nullptr) {
    tokens_.fail(tokens_.offset(),
                 fmt::format("{} is an aggregate: it belongs in SELECT, HAVING or ORDER BY, and not "
                             "inside another aggregate",
                             name_of(function)));
  }
  tokens_.take();
  tokens_.expect("(");
  Aggregate result{.function = function, .distinct = tokens_.accept("DISTINCT")};
  if (function != SetFunction::count || !tokens_.accept("*")) {
    result.argument = ExpressionParser(tokens_, terms_, group_, nullptr).expression();
  }
  if (function == SetFunction::group_concat && tokens_.accept(";")) {
    tokens_.expect("SEPARATOR");
    tokens_.expect("=");
    if (!tokens_.at(TokenKind::string)) tokens_.fail_expected("a string");
    result.separator = tokens_.take().value;
  }
  tokens_.expect(")");

  const auto [entry, is_new] = aggregates_->by_text.try_emplace(to_string(result));
  if (is_new) {
    entry->second = terms_.hidden_variable("agg");
    aggregates_->list.emplace_back(entry->second, std::move(result));
  }
  return {entry->second};
}

std::vector<Expression> ExpressionParser::argument_list() {
  tokens_.expect("(");
  if (tokens_.at("DISTINCT"))
    tokens_.fail(tokens_.offset(), "DISTINCT belongs only in SPARQL's own aggregates");
  std::vector<Expression> arguments;
  if (tokens_.accept(")")) return arguments;
  do {
    arguments.push_back(expression());
  } while (tokens_.accept(","));
  if (!tokens_.accept(")")) tokens_.fail_expected("',' or ')'");
  return arguments;
}

}  // namespace roost::sparql
