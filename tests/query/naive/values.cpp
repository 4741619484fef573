#include "tests/query/naive/values.h"

#include <fmt/core.h>

#include <chrono>
#include <cmath>

#include "core/rdf/vocabulary.h"
#include "tests/query/naive/posix_regex.h"

namespace roost::naive {
namespace {

std::string xsd_name(const Value& value) {
  return is_literal(value) && value->datatype.starts_with(xsd::ns) ? value->datatype.substr(xsd::ns.size())
                                                                   : "";
}

std::optional<NumericType> numeric_type(const std::string& name) {
  static const PosixRegex integers(
      "^(integer|long|int|short|byte|(positive|negative|nonPositive|nonNegative)Integer|unsigned(Long|Int|"
      "Short|Byte))$");
  if (name == "decimal") return NumericType::decimal;
  if (name == "float") return NumericType::single_precision;
  if (name == "double") return NumericType::double_precision;
  return integers.match(name) ? std::optional(NumericType::integer) : std::nullopt;
}

long double rounded_to(NumericType type, long double value) {
  if (type == NumericType::single_precision) return static_cast<float>(value);
  return type == NumericType::double_precision ? static_cast<double>(value) : value;
}

std::string floating_text(const Number& number) {
  if (std::isnan(number.value)) return "NaN";
  if (std::isinf(number.value)) return number.value > 0 ? "INF" : "-INF";
  return fmt::format("{:.17E}", number.value);
}

long double instant_of(const Moment& moment) {
  const std::chrono::sys_days day = std::chrono::year(moment.year) / moment.month / moment.day;
  const long minutes = (day.time_since_epoch().count() * 24 + moment.hours) * 60 + moment.minutes -
                       moment.zone_minutes.value_or(0);
  return static_cast<long double>(minutes * 60) + moment.seconds;
}

// A date without a time zone may lie in any zone; a dateTime without one is in UTC.
std::optional<std::partial_ordering> compare_moments(const Moment& left, const Moment& right) {
  if (left.is_date != right.is_date) return std::nullopt;
  const long double difference = instant_of(left) - instant_of(right);
  const bool one_has_zone = left.zone_minutes.has_value() != right.zone_minutes.has_value();
  if (left.is_date && one_has_zone && std::abs(difference) <= 14 * 3600) return std::nullopt;
  return difference <=> 0;
}

// 0 for a literal of an unknown type or with a bad spelling.
int value_space(const Term& literal) {
  if (is_string(literal)) return 1;
  if (number_of(literal)) return 2;
  if (boolean_of(literal)) return 3;
  const auto moment = moment_of(literal);
  if (!moment) return 0;
  return moment->is_date ? 4 : 5;
}

}  // namespace

std::optional<Number> number_of(const Value& value) {
  static const PosixRegex integer("^[+-]?[0-9]+$");
  static const PosixRegex decimal(R"(^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)$)");
  static const PosixRegex floating(R"(^([+-]?(([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|INF)|NaN)$)");
  const auto type = numeric_type(xsd_name(value));
  if (!type) return std::nullopt;
  const PosixRegex& spelling = type == NumericType::integer   ? integer
                               : type == NumericType::decimal ? decimal
                                                              : floating;
  if (!spelling.match(value->value)) return std::nullopt;
  return Number{*type, rounded_to(*type, std::strtold(value->value.c_str(), nullptr))};
}

Term term_of(Number number) {
  number.value = rounded_to(number.type, number.value);
  if (number.type >= NumericType::single_precision) {
    const bool single = number.type == NumericType::single_precision;
    return make_literal(floating_text(number),
                        std::string(single ? xsd::single_precision : xsd::double_precision));
  }
  if (number.value == 0) number.value = 0;  // only floating point has a negative zero
  if (number.type == NumericType::integer)
    return make_literal(fmt::format("{:.0f}", number.value), std::string(xsd::integer));
  std::string text = fmt::format("{:.15f}", number.value);
  while (text.ends_with('0') && !text.ends_with(".0")) text.pop_back();
  return make_literal(text, std::string(xsd::decimal));
}

std::optional<bool> boolean_of(const Value& value) {
  if (xsd_name(value) != "boolean") return std::nullopt;
  if (value->value == "true" || value->value == "1") return true;
  if (value->value == "false" || value->value == "0") return false;
  return std::nullopt;
}

Term boolean_term(bool truth) { return make_literal(truth ? "true" : "false", std::string(xsd::boolean)); }

Term integer_term(std::size_t count) {
  return term_of({NumericType::integer, static_cast<long double>(count)});
}

std::optional<Moment> moment_of(const Value& value) {
  static const PosixRegex spelling(
      R"(^(-?[0-9]{4})-([0-9]{2})-([0-9]{2})(T([0-2][0-9]):([0-5][0-9]):([0-5][0-9](\.[0-9]+)?))?(Z|([+-])([01][0-9]):([0-5][0-9]))?$)");
  const std::string name = xsd_name(value);
  if (name != "date" && name != "dateTime") return std::nullopt;
  const auto groups = spelling.match(value->value);
  if (!groups || (*groups)[4].empty() != (name == "date")) return std::nullopt;
  const auto part = [&](std::size_t i) { return (*groups)[i].empty() ? 0 : std::stoi((*groups)[i]); };
  Moment moment{name == "date",
                part(1),
                part(2),
                part(3),
                part(5),
                part(6),
                std::strtold((*groups)[7].c_str(), nullptr)};
  if (!(*groups)[9].empty())
    moment.zone_minutes = ((*groups)[10] == "-" ? -1 : 1) * (part(11) * 60 + part(12));
  const auto date = std::chrono::year(moment.year) / moment.month / moment.day;
  if (!date.ok()) return std::nullopt;
  if (moment.hours == 24) {
    const std::chrono::year_month_day next = std::chrono::sys_days(date) + std::chrono::days(1);
    moment.year = static_cast<int>(next.year());
    moment.month = static_cast<int>(static_cast<unsigned>(next.month()));
    moment.day = static_cast<int>(static_cast<unsigned>(next.day()));
    moment.hours = 0;
  }
  return moment;
}

bool is_literal(const Value& value) { return value && value->kind == TermKind::literal; }
bool is_string(const Value& value) { return is_literal(value) && value->datatype.empty(); }
bool is_simple_string(const Value& value) { return is_string(value) && value->language.empty(); }

std::optional<bool> effective_boolean(const Value& value) {
  if (is_string(value)) return !value->value.empty();
  if (xsd_name(value) == "boolean") return boolean_of(value).value_or(false);
  if (!numeric_type(xsd_name(value))) return std::nullopt;
  const auto number = number_of(value);
  return number && number->value != 0 && !std::isnan(number->value);
}

std::optional<std::partial_ordering> compare(const Term& left, const Term& right) {
  if (is_simple_string(left) && is_simple_string(right)) return left.value <=> right.value;
  if (const auto a = number_of(left), b = number_of(right); a && b) {
    const NumericType type = std::max(a->type, b->type);
    return rounded_to(type, a->value) <=> rounded_to(type, b->value);
  }
  if (const auto a = boolean_of(left), b = boolean_of(right); a && b) return *a <=> *b;
  if (const auto a = moment_of(left), b = moment_of(right); a && b) return compare_moments(*a, *b);
  return std::nullopt;
}

std::optional<bool> equal(const Term& left, const Term& right) {
  if (const auto order = compare(left, right)) return std::is_eq(*order);
  if (left == right) return true;
  if (!is_literal(left) || !is_literal(right) || !left.language.empty() || !right.language.empty())
    return false;
  const int a = value_space(left);
  const int b = value_space(right);
  return a != 0 && b != 0 && a != b ? std::optional(false) : std::nullopt;
}

std::partial_ordering sort_order(const Value& left, const Value& right) {
  const auto rank = [](const Value& value) {
    if (!value) return 0;
    return value->kind == TermKind::blank ? 1 : value->kind == TermKind::iri ? 2 : 3;
  };
  if (left == right || rank(left) != rank(right)) return rank(left) <=> rank(right);
  if (left->kind == TermKind::iri) return left->value <=> right->value;
  const auto order = compare(*left, *right);
  return order && !std::is_eq(*order) ? *order : std::partial_ordering::unordered;
}

}  // namespace roost::naive
