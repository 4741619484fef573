#include "mapper/values/native_value.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <limits>

#include "core/rdf/vocabulary.h"
#include "mapper/values/temporal_value.h"

namespace roost {
namespace {

// Keeps a numeric far below the size of an index key.
constexpr std::size_t max_numeric_digits = 1000;

struct KnownDatatype {
  std::string_view name;
  ValueType type;
  std::string_view least;  // bounds of an integer type; empty if it has none
  std::string_view most;
};

constexpr std::array<KnownDatatype, 20> known_datatypes = {{
    {"integer", ValueType::bigint},
    {"decimal", ValueType::numeric},
    {"double", ValueType::double_precision},
    {"float", ValueType::double_precision},
    {"boolean", ValueType::boolean},
    {"date", ValueType::date},
    {"dateTime", ValueType::timestamptz},
    {"dateTimeStamp", ValueType::timestamptz},
    {"int", ValueType::bigint, "-2147483648", "2147483647"},
    {"long", ValueType::bigint, "-9223372036854775808", "9223372036854775807"},
    {"short", ValueType::bigint, "-32768", "32767"},
    {"byte", ValueType::bigint, "-128", "127"},
    {"nonNegativeInteger", ValueType::bigint, "0", ""},
    {"positiveInteger", ValueType::bigint, "1", ""},
    {"nonPositiveInteger", ValueType::bigint, "", "0"},
    {"negativeInteger", ValueType::bigint, "", "-1"},
    {"unsignedLong", ValueType::bigint, "0", "18446744073709551615"},
    {"unsignedInt", ValueType::bigint, "0", "4294967295"},
    {"unsignedShort", ValueType::bigint, "0", "65535"},
    {"unsignedByte", ValueType::bigint, "0", "255"},
}};

const KnownDatatype* find_known_datatype(std::string_view datatype) {
  if (!datatype.starts_with(xsd::ns)) return nullptr;
  const auto* found =
      std::ranges::find(known_datatypes, datatype.substr(xsd::ns.size()), &KnownDatatype::name);
  return found == known_datatypes.end() ? nullptr : found;
}

bool only_digits(std::string_view text) {
  return std::ranges::all_of(text, [](char digit) { return digit >= '0' && digit <= '9'; });
}

std::string_view without_sign(std::string_view number) {
  return number.substr(number.starts_with('-') || number.starts_with('+') ? 1 : 0);
}

// An xsd:integer or xsd:decimal as PostgreSQL's numeric prints it, trailing zeros kept.
std::optional<std::string> plain_decimal(std::string_view lexical, bool allow_point) {
  const std::string_view magnitude = without_sign(lexical);
  const std::size_t point = allow_point ? magnitude.find('.') : std::string_view::npos;
  std::string_view whole = magnitude.substr(0, point);
  const std::string_view fraction = point == std::string_view::npos ? "" : magnitude.substr(point + 1);
  if (!only_digits(whole) || !only_digits(fraction) || (whole.empty() && fraction.empty()))
    return std::nullopt;
  whole.remove_prefix(std::min(whole.find_first_not_of('0'), whole.size()));
  const bool zero = whole.empty() && fraction.find_first_not_of('0') == std::string_view::npos;
  std::string text = lexical.starts_with('-') && !zero ? "-" : "";
  text += whole.empty() ? "0" : whole;
  if (!fraction.empty()) text.append(".").append(fraction);
  return text;
}

bool integer_less(std::string_view left, std::string_view right) {
  if (left.starts_with('-') != right.starts_with('-')) return left.starts_with('-');
  if (left.starts_with('-')) std::swap(left, right);
  return left.size() != right.size() ? left.size() < right.size() : left < right;
}

bool is_floating_lexical(std::string_view lexical) {
  if (lexical == "NaN" || without_sign(lexical) == "INF") return true;
  const std::size_t marker = lexical.find_first_of("eE");
  if (!plain_decimal(lexical.substr(0, marker), true)) return false;
  return marker == std::string_view::npos || plain_decimal(lexical.substr(marker + 1), false);
}

// Whether PostgreSQL is certain to print this double so: up to 15 digits survive any rounding,
// and it uses an exponent only outside [0.0001, 1e15).
bool double_prints_as(std::string_view lexical, double value) {
  if (lexical == "NaN" || lexical == "INF" || lexical == "-INF" || lexical == "0") return true;
  if (plain_decimal(lexical, true) != lexical || std::abs(value) < 1e-4) return false;
  const bool has_point = lexical.find('.') != std::string_view::npos;
  if (has_point && lexical.back() == '0') return false;
  const std::string_view significant = lexical.substr(lexical.find_first_not_of("-0."));
  return significant.size() - (significant.find('.') == std::string_view::npos ? 0 : 1) <= 15;
}

NativeValue double_value(std::string_view lexical) {
  // Roost never leaves the "C" locale. strtod, unlike from_chars, rounds 1e400 to infinity as XSD does.
  const double value = std::strtod(std::string(lexical).c_str(), nullptr);
  return {.real = value, .text = fmt::format("{}", value), .respelled = !double_prints_as(lexical, value)};
}

NativeValue number_value(ValueType type, std::string_view lexical, const KnownDatatype& datatype) {
  if (datatype.type == ValueType::double_precision) {
    if (!is_floating_lexical(lexical)) return {.misfit = OverflowCause::ill_formed};
    if (type != ValueType::double_precision) return {.misfit = OverflowCause::wrong_type};
    return double_value(lexical);
  }
  std::optional<std::string> text = plain_decimal(lexical, datatype.type == ValueType::numeric);
  if (!text || (!datatype.least.empty() && integer_less(*text, datatype.least)) ||
      (!datatype.most.empty() && integer_less(datatype.most, *text))) {
    return {.misfit = OverflowCause::ill_formed};
  }
  if (text->size() > max_numeric_digits) return {.misfit = OverflowCause::out_of_range};
  if (type == ValueType::double_precision) return double_value(lexical);

  NativeValue native{.respelled = *text != lexical};
  native.text = std::move(*text);
  if (type == ValueType::bigint) {
    if (datatype.type != ValueType::bigint) return {.misfit = OverflowCause::wrong_type};
    const char* begin = native.text.data();
    if (std::from_chars(begin, begin + native.text.size(), native.integer).ec != std::errc{}) {
      return {.misfit = OverflowCause::out_of_range};
    }
  }
  return native;
}

NativeValue boolean_value(std::string_view lexical) {
  const bool truth = lexical == "true" || lexical == "1";
  if (!truth && lexical != "false" && lexical != "0") return {.misfit = OverflowCause::ill_formed};
  return {.integer = truth ? 1 : 0, .text = truth ? "true" : "false", .respelled = lexical.size() == 1};
}

}  // namespace

ValueType natural_type(std::string_view datatype) {
  const KnownDatatype* known = find_known_datatype(datatype);
  return known == nullptr ? ValueType::text : known->type;
}

NativeValue to_native(ValueType type, std::string_view lexical, std::string_view datatype) {
  const KnownDatatype* known = find_known_datatype(datatype);
  if (known != nullptr && is_numeric(type) && is_numeric(known->type))
    return number_value(type, lexical, *known);
  if (known == nullptr || known->type != type) return {.misfit = OverflowCause::wrong_type};
  if (type == ValueType::boolean) return boolean_value(lexical);
  if (type == ValueType::date) return parse_date_value(lexical);
  return parse_date_time_value(lexical, known->name == "dateTimeStamp");
}

}  // namespace roost
