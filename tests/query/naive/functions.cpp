#include "tests/query/naive/functions.h"

#include <algorithm>
#include <cmath>

#include "core/rdf/vocabulary.h"

namespace roost::naive {
namespace {

using sparql::Function;

Value truth_value(std::optional<bool> truth) { return truth ? Value(boolean_term(*truth)) : std::nullopt; }

Value negation(const Value& value) {
  const auto truth = effective_boolean(value);
  return truth ? Value(boolean_term(!*truth)) : std::nullopt;
}

// `decisive` is true for || and false for &&.
Value connective(const std::vector<Value>& operands, bool decisive) {
  bool failed = false;
  for (const Value& operand : operands) {
    const auto truth = effective_boolean(operand);
    if (truth == decisive) return boolean_term(decisive);
    failed = failed || !truth;
  }
  return failed ? std::nullopt : Value(boolean_term(!decisive));
}

Value membership(const std::vector<Value>& arguments) {
  std::vector<Value> tests;
  for (std::size_t i = 1; i < arguments.size(); ++i)
    tests.push_back(apply(Function::equal, {arguments[0], arguments[i]}));
  return connective(tests, true);
}

Value comparison(Function function, const Term& left, const Term& right) {
  const auto order = compare(left, right);
  if (!order) return std::nullopt;
  if (function == Function::less) return boolean_term(std::is_lt(*order));
  if (function == Function::greater) return boolean_term(std::is_gt(*order));
  return boolean_term(function == Function::less_or_equal ? std::is_lteq(*order) : std::is_gteq(*order));
}

Value arithmetic(Function function, const Value& left, const Value& right) {
  const auto a = number_of(left);
  const auto b = number_of(right);
  if (!a || !b) return std::nullopt;
  const NumericType type = std::max(a->type, b->type);
  const long double x = number_of(term_of({type, a->value}))->value;
  const long double y = number_of(term_of({type, b->value}))->value;
  if (function == Function::add) return term_of({type, x + y});
  if (function == Function::subtract) return term_of({type, x - y});
  if (function == Function::multiply) return term_of({type, x * y});
  if (y == 0 && type <= NumericType::decimal) return std::nullopt;
  return term_of({std::max(type, NumericType::decimal), x / y});
}

Value numeric_function(Function function, const Value& argument) {
  auto number = number_of(argument);
  if (!number) return std::nullopt;
  long double& x = number->value;
  if (function == Function::unary_minus) x = -x;
  if (function == Function::abs) x = std::abs(x);
  if (function == Function::ceil) x = std::ceil(x);
  if (function == Function::floor) x = std::floor(x);
  if (function == Function::round) x = std::copysign(std::floor(x + 0.5L), x);
  return term_of(*number);
}

Value date_part(Function function, const Value& argument) {
  const auto moment = moment_of(argument);
  if (!moment) return std::nullopt;
  const auto integer = [](int part) {
    return term_of({NumericType::integer, static_cast<long double>(part)});
  };
  if (function == Function::year) return integer(moment->year);
  if (function == Function::month) return integer(moment->month);
  if (function == Function::day) return integer(moment->day);
  if (moment->is_date) throw Uncovered("the time of a date");
  if (function == Function::hours) return integer(moment->hours);
  if (function == Function::minutes) return integer(moment->minutes);
  return term_of({NumericType::decimal, moment->seconds});
}

// No argument is an error.
Value apply_strict(Function function, const std::vector<Value>& arguments) {
  using enum Function;
  if (arguments.empty()) return apply_string_function(function, arguments);
  const Term& first = *arguments.front();
  const Term& last = *arguments.back();
  switch (function) {
    case equal:
      return truth_value(naive::equal(first, last));
    case not_equal:
      return negation(truth_value(naive::equal(first, last)));
    case less:
    case greater:
    case less_or_equal:
    case greater_or_equal:
      return comparison(function, first, last);
    case subtract:
      if (first.datatype == last.datatype &&
          (first.datatype == xsd::date || first.datatype == xsd::date_time))
        throw Uncovered("durations");
      [[fallthrough]];
    case add:
    case multiply:
    case divide:
      return arithmetic(function, first, last);
    case unary_plus:
    case unary_minus:
    case abs:
    case round:
    case ceil:
    case floor:
      return numeric_function(function, first);
    case year:
    case month:
    case day:
    case hours:
    case minutes:
    case seconds:
      return date_part(function, first);
    case same_term:
      return boolean_term(first == last);
    case is_iri:
      return boolean_term(first.kind == TermKind::iri);
    case is_blank:
      return boolean_term(first.kind == TermKind::blank);
    case is_literal:
      return boolean_term(naive::is_literal(first));
    case is_numeric:
      return boolean_term(number_of(first).has_value());
    case str:
      return first.kind == TermKind::blank ? std::nullopt : Value(make_literal(first.value));
    case lang:
      return naive::is_literal(first) ? Value(make_literal(first.language)) : std::nullopt;
    case datatype:
      return naive::is_literal(first) ? Value(make_iri(std::string(datatype_of(view_of(first)))))
                                      : std::nullopt;
    default:
      return apply_string_function(function, arguments);
  }
}

Value cast_to_number(const std::string& datatype, const Term& term) {
  const auto target = number_of(make_literal("0", datatype));
  if (!target) throw Uncovered("a call of " + datatype);
  auto number = number_of(is_simple_string(term) ? make_literal(term.value, datatype) : term);
  if (const auto truth = boolean_of(term)) number = Number{NumericType::integer, *truth ? 1.0L : 0.0L};
  if (!number || (target->type <= NumericType::decimal && !std::isfinite(number->value))) return std::nullopt;
  return term_of(
      {target->type, target->type == NumericType::integer ? std::trunc(number->value) : number->value});
}

}  // namespace

Value apply(Function function, const std::vector<Value>& arguments) {
  const auto is_bound = [](const Value& value) { return value.has_value(); };
  switch (function) {
    case Function::logical_or:
      return connective(arguments, true);
    case Function::logical_and:
      return connective(arguments, false);
    case Function::logical_not:
      return negation(arguments[0]);
    case Function::in:
      return membership(arguments);
    case Function::not_in:
      return negation(membership(arguments));
    case Function::bound:
      return boolean_term(arguments[0].has_value());
    case Function::if_then_else: {
      const auto condition = effective_boolean(arguments[0]);
      return condition ? arguments[*condition ? 1 : 2] : std::nullopt;
    }
    case Function::coalesce: {
      const auto found = std::ranges::find_if(arguments, is_bound);
      return found == arguments.end() ? std::nullopt : *found;
    }
    default:
      return std::ranges::all_of(arguments, is_bound) ? apply_strict(function, arguments) : std::nullopt;
  }
}

Value cast(const std::string& datatype, const Value& value) {
  if (!value || value->kind == TermKind::blank) return std::nullopt;
  if (datatype == xsd::string) {
    if (!value->datatype.empty()) throw Uncovered("the canonical spelling of a value");
    return make_literal(value->value);
  }
  if (datatype == xsd::boolean) {
    if (number_of(value)) return truth_value(effective_boolean(value));
    return truth_value(boolean_of(is_simple_string(value) ? make_literal(value->value, datatype) : value));
  }
  if (datatype != xsd::date_time) return cast_to_number(datatype, *value);
  const Term result = is_simple_string(value) ? make_literal(value->value, datatype) : *value;
  return result.datatype == datatype && moment_of(result) ? Value(result) : std::nullopt;
}

}  // namespace roost::naive
