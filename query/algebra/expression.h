// The algebra of expressions.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "query/algebra/variable.h"

namespace roost::sparql {

struct Pattern;
using PatternPtr = std::shared_ptr<const Pattern>;

// Operators and built-in functions. The parser has checked the number of arguments.
// clang-format off
enum class Function : std::uint8_t {
  logical_or, logical_and,  // two or more arguments
  logical_not,
  equal, not_equal, less, greater, less_or_equal, greater_or_equal,
  in, not_in,               // the value, then a list that may be empty
  add, subtract, multiply, divide, unary_plus, unary_minus,
  bound,                    // the argument is a Variable
  if_then_else, coalesce, same_term,
  is_iri, is_blank, is_literal, is_numeric, str, lang, datatype,
  iri,                      // resolves against Query::base
  bnode, strdt, strlang, uuid, struuid,
  strlen, substr, ucase, lcase, strstarts, strends, contains, strbefore, strafter,
  encode_for_uri, concat, lang_matches, regex, replace,
  abs, round, ceil, floor, rand,
  now, year, month, day, hours, minutes, seconds, timezone, tz,
  adjust,
  md5, sha1, sha256, sha384, sha512,
};
// clang-format on

struct Expression;

struct Call {
  Function function = Function::logical_not;
  std::vector<Expression> arguments;
};

// A function named by an IRI: a cast such as xsd:integer(?x), or an extension. Not checked.
struct IriCall {
  std::string iri;
  std::vector<Expression> arguments;
};

// NOT EXISTS is logical_not of this.
struct Exists {
  PatternPtr pattern;
};

struct Expression {
  std::variant<Variable, Term, Call, IriCall, Exists> node;
};

enum class SetFunction : std::uint8_t { count, sum, min, max, avg, sample, group_concat };

// Aggregates occur only in Group; expressions refer to them by a hidden variable.
struct Aggregate {
  SetFunction function = SetFunction::count;
  bool distinct = false;
  std::optional<Expression> argument;  // absent in COUNT(*); COUNT(DISTINCT *) ignores hidden variables
  std::string separator = " ";
};

}  // namespace roost::sparql
