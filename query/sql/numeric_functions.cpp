#include <fmt/core.h>

#include <algorithm>

#include "core/pg/quoting.h"
#include "core/rdf/vocabulary.h"
#include "query/algebra/functions.h"
#include "query/sql/functions.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {
namespace {

// Integers are computed as numeric too, where bigint would overflow.
SqlTerm exact_arithmetic(const Terms& terms, Function function, const SqlTerm& left, const SqlTerm& right) {
  if (function == Function::divide)
    return literal_term(Scalar::decimal, terms.call("divide", {left.value, right.value}), true);
  const Scalar type = std::max(left.type, right.type);
  const std::string result = fmt::format("{}::numeric {} {}", left.value, name_of(function), right.value);
  SqlTerm term = function == Function::multiply
                     ? literal_term(type, terms.call("decimal", {result}), true)
                     : literal_term(type, (type == Scalar::decimal ? "trim_scale(" : "(") + result + ')',
                                    left.nullable || right.nullable);
  const std::string is_decimal = any_of_sql({is_decimal_sql(left), is_decimal_sql(right)});
  if (is_decimal != "true" && is_decimal != "false") term.datatype = exact_datatype_sql(is_decimal);
  return term;
}

std::string unary_name(Function function) {
  if (function == Function::unary_minus) return "negate";
  return function == Function::unary_plus ? "keep" : std::string(name_of(function));
}

}  // namespace

std::string is_decimal_sql(const SqlTerm& number) {
  if (number.type == Scalar::integer) return "false";
  return number.datatype.empty() ? "true" : number.datatype + " = " + quote_literal(xsd::decimal);
}

std::string exact_datatype_sql(const std::string& is_decimal) {
  return fmt::format("CASE WHEN {} THEN {} ELSE {} END", is_decimal, quote_literal(xsd::decimal),
                     quote_literal(xsd::integer));
}

std::string floating_sql(const Terms& terms, const SqlTerm& number, Scalar type) {
  if (!number.is(SqlTerm::Form::literal)) return terms.call("as_double", {terms.literal_text(number)});
  if (!number.is_number()) return "NULL::double precision";
  if (!number.is_exact_number()) return number.value;
  const std::string value = terms.call("double", {number.value});
  return type == Scalar::single ? terms.call("float", {value}) : value;
}

SqlTerm arithmetic(const Terms& terms, Function function, const SqlTerm& left, const SqlTerm& right) {
  if (!left.may_be(number_kind) || !right.may_be(number_kind)) return {};
  if (left.is_exact_number() && right.is_exact_number())
    return exact_arithmetic(terms, function, left, right);
  const std::string symbol = quote_literal(name_of(function));
  const bool is_real = left.is(Scalar::real) || right.is(Scalar::real);
  if (!is_real && !(left.is_number() && right.is_number())) {
    return text_term(terms.call("arithmetic", {terms.literal_text(left), symbol, terms.literal_text(right)}),
                     number_kind, true);
  }
  const Scalar type = is_real ? Scalar::real : Scalar::single;
  const std::string value =
      terms.call("floating", {floating_sql(terms, left, type), symbol, floating_sql(terms, right, type)});
  return literal_term(type, is_real ? value : terms.call("float", {value}), true);
}

SqlTerm unary_arithmetic(const Terms& terms, Function function, const SqlTerm& operand) {
  if (!operand.may_be(number_kind)) return {};
  if (!operand.is_number())
    return text_term(terms.call("unary", {quote_literal(unary_name(function)), terms.literal_text(operand)}),
                     number_kind, true);
  std::string value = operand.value + (operand.is_exact_number() ? "::numeric" : "");
  if (function == Function::unary_minus) {
    value = "(-" + value + ')';
  } else if (function == Function::round) {
    value = terms.call("round", {value});
  } else if (function != Function::unary_plus) {
    value = fmt::format("{}({})",
                        function == Function::abs    ? "abs"
                        : function == Function::ceil ? "ceil"
                                                     : "floor",
                        value);
  }
  SqlTerm result = literal_term(
      operand.type, operand.is(Scalar::decimal) ? "trim_scale(" + value + ')' : value, operand.nullable);
  if (operand.is(Scalar::decimal) && !operand.datatype.empty())
    result.datatype = exact_datatype_sql(is_decimal_sql(operand));
  return result;
}

}  // namespace roost::sparql
