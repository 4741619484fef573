#include <algorithm>

#include <map>
#include "query/sqlgen/functions.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {
namespace {

constexpr char error_condition[] = "NULL::boolean";

struct Comparator {
  Sql symbol;
  Sql of_order;  // the same test on the result of roost_compare
  Function mirrored;
};

Comparator comparator_of(Function function) {
  switch (function) {
    case Function::less:
      return {"<", "= -1", Function::greater};
    case Function::greater:
      return {">", "= 1", Function::less};
    case Function::less_or_equal:
      return {"<=", "IN (-1, 0)", Function::greater_or_equal};
    case Function::greater_or_equal:
      return {">=", "IN (0, 1)", Function::less_or_equal};
    case Function::not_equal:
      return {"<>", "<> 0", function};
    default:
      return {"=", "= 0", function};
  }
}

// PostgreSQL's NaN equals itself and exceeds every number; SPARQL's compares with nothing.
Sql compare_floating(const Terms& terms, Function function, const SqlTerm& left, const SqlTerm& right) {
  const Comparator comparator = comparator_of(function);
  if (left.constant && !right.constant)
    return compare_floating(terms, comparator.mirrored, right,
                            left);  // NOLINT(readability-suspicious-call-argument)
  const Scalar type = std::max(left.type, right.type);
  const Sql first = floating_sql(terms, left, type);
  const Sql second = floating_sql(terms, right.is(Scalar::real) ? terms.compared(right, true) : right, type);
  if (!right.constant || right.constant->value == "NaN")
    return format_sql("{} {}", terms.call("compare_floating", {first, second}), comparator.of_order);
  const Sql test = format_sql("{} {} {}", first, comparator.symbol, second);
  const bool nan_would_pass = function == Function::greater || function == Function::greater_or_equal;
  return nan_would_pass ? all_of_sql({test, first + " <> 'NaN'"}) : test;
}

// Whether SQL's own operators compare the two values as SPARQL does.
bool compare_natively(const SqlTerm& left, const SqlTerm& right) {
  if (left.is_exact_number() && right.is_exact_number()) return true;
  if (!left.is(SqlTerm::Form::literal) || !right.is(left.type) || left.is_number()) return false;
  if (left.type == Scalar::date) return left.lexical.empty() && right.lexical.empty();  // no time zones
  return left.language.empty() && right.language.empty();
}

// Whether `=` on it and the other is the same as sameTerm.
bool equals_only_itself(const SqlTerm& term, const SqlTerm& other, Precision precision) {
  if (!term.may_be(literal_kinds)) return true;
  if (!term.is(Scalar::string)) return false;
  // A string and a literal of an unknown datatype may or may not have the same value.
  return precision == Precision::truth_only || other.is(SqlTerm::Form::literal);
}

// roost_compare or roost_equal. The extension's forms know no times and durations, which no native literal
// is.
Sql general_comparison(const Terms& terms, const std::string& name, const SqlTerm& left,
                       const SqlTerm& right) {
  const Sql first = name == "equal" ? terms.text(left) : terms.literal_text(left);
  const Sql second = name == "equal" ? terms.text(right) : terms.literal_text(right);
  if (!terms.shortcuts().extension) return terms.call(name, {first, second});
  if (left.is(SqlTerm::Form::literal) || right.is(SqlTerm::Form::literal))
    return format_sql("roost.{}({}, {})", Identifier("sparql_" + name), first, second);
  return terms.call(name + "_values", {terms.parsed(first), terms.parsed(second)});
}

Sql floating_list_sql(const Terms& terms, const Sql& value, const Arguments& numbers, Scalar type) {
  std::vector<Sql> promoted;
  promoted.reserve(numbers.size());
  for (const SqlTerm& number : numbers) promoted.push_back(floating_sql(terms, number, type));
  return format_sql("{} IN ({})", value, joined(promoted, ", "));
}

// For constants of one type, none of them NaN. The value is read once, and then looked up in a list.
Sql among_numbers_sql(const Terms& terms, const SqlTerm& value, const Arguments& numbers, Scalar type) {
  if (value.is_number()) {
    const Scalar wider = std::max(value.type, type);
    return floating_list_sql(terms, floating_sql(terms, value, wider), numbers, wider);
  }
  const SqlTerm exact = literal_term(Scalar::decimal, R"("Value".number)", false);
  std::vector<Sql> digits;
  digits.reserve(numbers.size());
  for (const SqlTerm& number : numbers) digits.push_back(number.value);
  const Sql if_exact = type == Scalar::decimal
                           ? format_sql("{} IN ({})", exact.value, joined(digits, ", "))
                           : floating_list_sql(terms, floating_sql(terms, exact, type), numbers, type);
  return format_sql(
      R"((SELECT CASE WHEN "Value".kind IN ('integer', 'decimal') THEN {exact} WHEN "Value".kind = 'float' THEN {float} )"
      R"(WHEN "Value".kind = 'double' THEN {double} ELSE {other} END FROM {parsed} AS "Value"))",
      arg<"exact">(if_exact),
      arg<"float">(floating_list_sql(terms, R"("Value".floating)", numbers, std::max(Scalar::single, type))),
      arg<"double">(floating_list_sql(terms, R"("Value".floating)", numbers, Scalar::real)),
      arg<"other">(general_comparison(terms, "equal", value, numbers.front())),
      arg<"parsed">(terms.parsed(terms.literal_text(value))));
}

Sql equality_sql(const Terms& terms, const SqlTerm& left, const SqlTerm& right, Precision precision) {
  if (equals_only_itself(left, right, precision) ||
      equals_only_itself(right, left, precision)) {  // NOLINT(readability-suspicious-call-argument)
    return precision == Precision::exact ? terms.same_or_error(left, right) : terms.same(left, right);
  }
  return general_comparison(terms, "equal", left, right);
}

}  // namespace

Sql comparison_sql(const Terms& terms, Function function, const SqlTerm& left, const SqlTerm& right,
                   Precision precision) {
  if (left.is(SqlTerm::Form::unbound) || right.is(SqlTerm::Form::unbound)) return error_condition;
  const Comparator comparator = comparator_of(function);
  const bool orders = function != Function::equal && function != Function::not_equal;
  if (compare_natively(left, right)) {
    const Sql first = terms.compared(left, orders).value;
    return format_sql("{} {} {}", orders && left.is(Scalar::string) ? terms.collated(first) : first,
                      comparator.symbol, terms.compared(right, orders).value);
  }
  if (left.is_number() && right.is_number()) return compare_floating(terms, function, left, right);
  if (function == Function::equal) return equality_sql(terms, left, right, precision);
  if (function == Function::not_equal) return not_sql(equality_sql(terms, left, right, Precision::exact));
  if ((left.kinds & right.kinds & literal_kinds) == 0) return error_condition;
  if (left.is(Scalar::string) || right.is(Scalar::string)) {
    return format_sql("{} {} {}", terms.collated(plain_string_sql(terms, left)), comparator.symbol,
                      plain_string_sql(terms, right));
  }
  return format_sql("{} {}", general_comparison(terms, "compare", left, right), comparator.of_order);
}

// Constants of one sort become one SQL list, which PostgreSQL can hash or look up by index.
Sql membership_sql(const Terms& terms, const SqlTerm& value, const Arguments& list, Precision precision) {
  const bool has_ids = !value.id.empty() && !value.unmapped;
  std::vector<Sql> tests;
  std::vector<Sql> natives;
  std::vector<std::string> iris;
  std::vector<Sql> texts;
  std::map<Scalar, Arguments> numbers;
  bool has_string = false;
  for (const SqlTerm& member : list) {
    const bool is_iri = member.constant && member.constant->kind == TermKind::iri;
    const bool is_string = member.constant && member.is(Scalar::string) && member.language.empty();
    if (compare_natively(value, member)) {
      natives.push_back(member.value);
    } else if (member.constant && member.is_number() && member.constant->value != "NaN" &&
               value.may_be(number_kind) && list.size() > 1) {
      numbers[std::max(member.type, Scalar::decimal)].push_back(member);
    } else if (is_iri && has_ids) {
      iris.push_back(member.constant->value);
    } else if (is_iri || (is_string && has_string)) {
      texts.push_back(terms.text(member));
    } else {
      // The first string stands for all of them in finding the values that no string can be compared with.
      has_string = has_string || is_string;
      tests.push_back(comparison_sql(terms, Function::equal, value, member, precision));
    }
  }
  for (const auto& [type, members] : numbers) tests.push_back(among_numbers_sql(terms, value, members, type));
  if (!natives.empty()) tests.push_back(format_sql("{} IN ({})", value.value, joined(natives, ", ")));
  if (!texts.empty()) tests.push_back(format_sql("{} IN ({})", terms.text(value), joined(texts, ", ")));
  if (!iris.empty()) {
    const Sql among = terms.id_among(value.id, iris);
    tests.push_back(precision == Precision::exact ? only_if_sql(bound_sql(value), "(" + among + ") IS TRUE")
                                                  : among);
  }
  return any_of_sql(tests);
}

Sql truth_sql(const Terms& terms, const SqlTerm& term) {
  if (term.is(Scalar::boolean)) return term.value;
  if (term.is(Scalar::string)) return term.value + " <> ''";
  if (term.is_exact_number()) return term.value + " <> 0";
  if (term.is_number()) return term.value + " NOT IN (0, 'NaN')";
  if (term.is(SqlTerm::Form::literal) || !term.may_be(literal_kinds)) return error_condition;
  return terms.call("truth", {terms.literal_text(term)});
}

}  // namespace roost::sparql
