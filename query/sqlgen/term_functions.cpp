#include <fmt/core.h>

#include <set>
#include "core/error.h"
#include "core/rdf/vocabulary.h"
#include "mapper/values/native_value.h"
#include "query/algebra/functions.h"
#include "query/sqlgen/functions.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {
namespace {

SqlTerm kind_test(const Terms& terms, const SqlTerm& term, Kinds kinds) {
  Sql test;
  if (!term.may_be(kinds) || !term.may_be(any_kind & ~kinds)) {
    test = only_if_sql(bound_sql(term), Sql(term.may_be(kinds)));
  } else if (kinds == literal_kinds && term.is(SqlTerm::Form::mixed) && !term.unmapped) {
    test = only_if_sql(bound_sql(term), term.id + " IS NULL");
  } else {
    test = terms.call(kinds == iri_kind     ? "is_iri"
                      : kinds == blank_kind ? "is_blank"
                                            : "is_literal",
                      {terms.text(term)});
  }
  return boolean_term(test);
}

SqlTerm language_of(const Terms& terms, const SqlTerm& term) {
  if (!term.may_be(literal_kinds)) return {};
  if (!term.is(SqlTerm::Form::literal))
    return literal_term(Scalar::string, terms.call("lang", {terms.literal_text(term)}), true);
  const Sql tag = term.language.empty() ? "''::text" : "coalesce(" + term.language + ", '')";
  return literal_term(Scalar::string, only_if_sql(bound_sql(term), tag), term.nullable);
}

SqlTerm datatype_term(const Terms& terms, const SqlTerm& term) {
  if (!term.may_be(literal_kinds)) return {};
  if (!term.is(SqlTerm::Form::literal))
    return text_term(terms.call("datatype", {terms.literal_text(term)}), iri_kind, true);
  Sql iri = term.is(Scalar::string) ? Literal(xsd::string) : datatype_part_sql(term);
  if (!term.language.empty())
    iri =
        format_sql("CASE WHEN {} IS NULL THEN {} ELSE {} END", term.language, iri, Literal(rdf::lang_string));
  return text_term(only_if_sql(bound_sql(term), iri + "::text"), iri_kind, term.nullable);
}

// As EXTRACT and roost_date_field name it.
Sql date_field(Function function) {
  switch (function) {
    case Function::year:
      return "YEAR";
    case Function::month:
      return "MONTH";
    case Function::day:
      return "DAY";
    case Function::hours:
      return "HOUR";
    case Function::minutes:
      return "MINUTE";
    default:
      return "SECOND";
  }
}

bool is_time_or_duration(std::string_view iri) {
  static const std::set<std::string_view> names = {"time",     "gYear",           "gYearMonth",
                                                   "gMonth",   "gMonthDay",       "gDay",
                                                   "duration", "dayTimeDuration", "yearMonthDuration"};
  return iri.starts_with(xsd::ns) && names.contains(iri.substr(xsd::ns.size()));
}

std::optional<SqlTerm> native_cast(const Terms& terms, Scalar target, const SqlTerm& term) {
  if (target == Scalar::boolean && term.is_number()) return boolean_term(truth_sql(terms, term));
  if (target == Scalar::real && term.is_number())
    return literal_term(target, floating_sql(terms, term, target), term.nullable);
  if (terms.shortcuts().plain_sql) {
    if (target == Scalar::integer && term.is(Scalar::boolean))
      return literal_term(target, term.value + "::integer", term.nullable);
    if (target == Scalar::single && term.is_number())
      return literal_term(target, terms.call("float", {floating_sql(terms, term, Scalar::real)}),
                          term.nullable);
    if ((target == Scalar::single || target == Scalar::real) && term.is(Scalar::string)) {
      const Sql value = terms.call("read_floating", {plain_string_sql(terms, term)});
      return literal_term(target, target == Scalar::single ? terms.call("float", {value}) : value, true);
    }
  }
  if (target <= Scalar::decimal && term.is_exact_number()) {
    return literal_term(
        target,
        format_sql("{}({}::numeric)", target == Scalar::integer ? Sql("trunc") : "trim_scale", term.value),
        term.nullable);
  }
  return std::nullopt;
}

}  // namespace

SqlTerm term_function(const Terms& terms, Function function, const Arguments& arguments,
                      const std::string& base) {
  const SqlTerm& term = arguments.front();
  switch (function) {
    case Function::is_iri:
      return kind_test(terms, term, iri_kind);
    case Function::is_blank:
      return kind_test(terms, term, blank_kind);
    case Function::is_literal:
      return kind_test(terms, term, literal_kinds);
    case Function::is_numeric:
      if (term.is_number() || !term.may_be(number_kind)) return kind_test(terms, term, number_kind);
      return boolean_term(terms.call("is_numeric", {terms.text(term)}));
    case Function::str:
      return string_of(terms, term);
    case Function::lang:
      return language_of(terms, term);
    case Function::datatype:
      return datatype_term(terms, term);
    case Function::iri:
      return text_term(terms.call("iri", {terms.text(term), Literal(base)}), iri_kind, true);
    case Function::strdt:
      return text_term(terms.call("strdt", {plain_string_sql(terms, term), terms.text(arguments.back())}),
                       literal_kinds, true);
    default:
      return text_term(
          terms.call("strlang", {plain_string_sql(terms, term), plain_string_sql(terms, arguments.back())}),
          other_literal_kind, true);
  }
}

SqlTerm date_function(const Terms& terms, Function function, const SqlTerm& operand) {
  if (!operand.may_be(other_literal_kind)) return {};
  const Sql text = terms.literal_text(operand);
  if (function == Function::tz) return literal_term(Scalar::string, terms.call("tz", {text}), true);
  if (function == Function::timezone)
    return text_term(terms.call("timezone", {text}), other_literal_kind, true);

  const Sql field = date_field(function);
  const Scalar type = function == Function::seconds ? Scalar::decimal : Scalar::integer;
  const bool is_native = operand.is(Scalar::date) ? function <= Function::day
                                                  : operand.is(Scalar::date_time) && operand.lexical.empty();
  if (is_native && operand.is(Scalar::date) && terms.shortcuts().extension)
    return literal_term(type,
                        format_sql("roost.sparql_date_field({}, {})", Literal(field.text()), operand.value),
                        operand.nullable);
  if (is_native && type == Scalar::integer && terms.shortcuts().plain_sql) {
    return literal_term(type,
                        format_sql("date_part({}, {}{})::bigint", Literal(field.text()), operand.value,
                                   operand.is(Scalar::date) ? Sql() : " AT TIME ZONE 'UTC'"),
                        operand.nullable);
  }
  // The fields are those of the literal's own time zone, which only its lexical form knows.
  if (operand.lexical.empty() && operand.is(Scalar::date_time)) {
    return literal_term(
        type, format_sql("trim_scale(extract({} FROM {} AT TIME ZONE 'UTC'))", field, operand.value),
        operand.nullable);
  }
  if (operand.is(Scalar::date) && function <= Function::day)
    return literal_term(type, format_sql("extract({} FROM {})", field, operand.value), operand.nullable);
  return literal_term(type, terms.call("date_field", {Literal(field.text()), text}), true);
}

SqlTerm adjusted(const Terms& terms, const SqlTerm& moment, const SqlTerm& zone) {
  terms.require_new_functions("ADJUST");
  return text_term(terms.call("adjust", {terms.literal_text(moment), terms.literal_text(zone)}),
                   other_literal_kind, true);
}

SqlTerm cast(const Terms& terms, const std::string& iri, const Arguments& arguments) {
  if (is_time_or_duration(iri)) {
    terms.require_new_functions("a cast to <" + iri + ">");
  } else if (iri != xsd::string && natural_type(iri) == ValueType::text) {
    throw Error(fmt::format(
        "the function <{}> is not supported. Beyond SPARQL's own, there are XPath's common fn: and math: "
        "functions, and casts to strings, booleans, numbers, dates, times and durations",
        iri));
  }
  if (arguments.size() != 1)
    throw Error(fmt::format("the cast to <{}> takes one argument, not {}", iri, arguments.size()));
  const SqlTerm& term = arguments.front();
  if (term.is(SqlTerm::Form::unbound)) return term;

  if (iri == xsd::string && term.is_opaque) return string_of(terms, term);
  const Sql name = Literal(iri.substr(xsd::ns.size()));
  const Sql lexical = terms.shortcuts().extension
                          ? terms.call("cast_of", {terms.parsed(terms.text(term)), name})
                          : terms.call("cast", {terms.text(term), name});
  if (iri == xsd::string) return literal_term(Scalar::string, lexical, true);
  for (const Scalar target :
       {Scalar::integer, Scalar::decimal, Scalar::single, Scalar::real, Scalar::boolean}) {
    if (iri != datatype_iri(target)) continue;
    if (std::optional<SqlTerm> native = native_cast(terms, target, term)) return *native;
    const Sql type = target == Scalar::boolean   ? Sql("::boolean")
                     : target <= Scalar::decimal ? Sql("::numeric")
                                                 : "::double precision";
    return literal_term(
        target, target == Scalar::single ? terms.call("float", {lexical + type}) : lexical + type, true);
  }
  return text_term(terms.call("literal", {lexical, Literal(iri), "NULL"}), literal_kinds, true);
}

}  // namespace roost::sparql
