#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "query/algebra/functions.h"
#include "query/sqlgen/functions.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {
namespace {

Sql operator_sql(Function function) {
  if (function == Function::add) return "+";
  return function == Function::subtract ? "-" : "*";
}

// Integers are computed as numeric too, where bigint would overflow.
SqlTerm exact_arithmetic(const Terms& terms, Function function, const SqlTerm& left, const SqlTerm& right) {
  if (function == Function::divide)
    return literal_term(Scalar::decimal, terms.call("divide", {left.value, right.value}), true);
  const Scalar type = std::max(left.type, right.type);
  const Sql result = format_sql("{}::numeric {} {}", left.value, operator_sql(function), right.value);
  SqlTerm term = function == Function::multiply
                     ? literal_term(type, terms.call("decimal", {result}), true)
                     : literal_term(type, (type == Scalar::decimal ? Sql("trim_scale(") : "(") + result + ")",
                                    left.nullable || right.nullable);
  const Sql is_decimal = any_of_sql({is_decimal_sql(left), is_decimal_sql(right)});
  if (is_decimal != "true" && is_decimal != "false") term.datatype = exact_datatype_sql(is_decimal);
  return term;
}

bool may_be_temporal(const SqlTerm& term) {
  if (term.is(SqlTerm::Form::literal)) return term.is(Scalar::date) || term.is(Scalar::date_time);
  return term.may_be(other_literal_kind);
}

Sql general_arithmetic(const Terms& terms, Function function, const SqlTerm& left, const SqlTerm& right) {
  return terms.call("arithmetic_on_values",
                    {terms.parsed(terms.literal_text(left)), Literal(name_of(function)),
                     terms.parsed(terms.literal_text(right))});
}

SqlTerm temporal_sum(const Terms& terms, Function function, const SqlTerm& left, const SqlTerm& right) {
  const auto is_temporal = [](const SqlTerm& term) {
    return term.constant || term.is(SqlTerm::Form::literal);
  };
  SqlTerm sum = text_term(general_arithmetic(terms, function, left, right), literal_kinds, true);
  sum.is_likely_number = !is_temporal(left) && !is_temporal(right);
  if (!sum.is_likely_number) terms.require_new_functions("arithmetic on dates, times and durations");
  return sum;
}

std::string_view unary_name(Function function) {
  if (function == Function::unary_minus) return "negate";
  return function == Function::unary_plus ? "keep" : name_of(function);
}

}  // namespace

Sql is_decimal_sql(const SqlTerm& number) {
  if (number.type == Scalar::integer) return "false";
  return number.datatype.empty() ? "true" : number.datatype + " = " + Literal(xsd::decimal);
}

Sql exact_datatype_sql(const Sql& is_decimal) {
  return format_sql("CASE WHEN {} THEN {} ELSE {} END", is_decimal, Literal(xsd::decimal),
                    Literal(xsd::integer));
}

Sql floating_sql(const Terms& terms, const SqlTerm& number, Scalar type) {
  if (!number.is(SqlTerm::Form::literal))
    return terms.call("promoted", {terms.parsed(terms.literal_text(number)), "'double'"});
  if (!number.is_number()) return "NULL::double precision";
  if (!number.is_exact_number()) return number.value;
  const Sql value = terms.call("double", {number.value});
  return type == Scalar::single ? terms.call("float", {value}) : value;
}

SqlTerm arithmetic(const Terms& terms, Function function, const SqlTerm& left, const SqlTerm& right) {
  if (function <= Function::subtract && may_be_temporal(left) && may_be_temporal(right))
    return temporal_sum(terms, function, left, right);
  if (!left.may_be(number_kind) || !right.may_be(number_kind)) return {};
  if (left.is_exact_number() && right.is_exact_number())
    return exact_arithmetic(terms, function, left, right);
  const Sql symbol = Literal(name_of(function));
  const bool is_real = left.is(Scalar::real) || right.is(Scalar::real);
  if (!is_real && !(left.is_number() && right.is_number())) {
    return text_term(general_arithmetic(terms, function, left, right), number_kind, true);
  }
  const Scalar type = is_real ? Scalar::real : Scalar::single;
  const Sql value =
      terms.call("floating", {floating_sql(terms, left, type), symbol, floating_sql(terms, right, type)});
  return literal_term(type, is_real ? value : terms.call("float", {value}), true);
}

SqlTerm unary_arithmetic(const Terms& terms, Function function, const SqlTerm& operand) {
  if (!operand.may_be(number_kind)) return {};
  if (!operand.is_number()) {
    const Sql name = Literal(unary_name(function));
    const Sql text = terms.literal_text(operand);
    return text_term(terms.shortcuts().extension ? terms.call("unary_of", {terms.parsed(text), name})
                                                 : terms.call("unary", {name, text}),
                     number_kind, true);
  }
  if (operand.is(Scalar::integer) && function >= Function::round && terms.shortcuts().plain_sql)
    return literal_term(Scalar::integer, operand.value, operand.nullable);
  Sql value = operand.value + (operand.is_exact_number() ? "::numeric" : Sql());
  if (function == Function::unary_minus) {
    value = "(-" + value + ")";
  } else if (function == Function::round) {
    value = terms.call("round", {value});
  } else if (function != Function::unary_plus) {
    const Sql name = function == Function::abs    ? Sql("abs")
                     : function == Function::ceil ? Sql("ceil")
                                                  : "floor";
    value = format_sql("{}({})", name, value);
  }
  SqlTerm result = literal_term(
      operand.type, operand.is(Scalar::decimal) ? "trim_scale(" + value + ")" : value, operand.nullable);
  if (operand.is(Scalar::decimal) && !operand.datatype.empty())
    result.datatype = exact_datatype_sql(is_decimal_sql(operand));
  return result;
}

}  // namespace roost::sparql
