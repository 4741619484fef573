// The naive evaluator's numbers, dates and other values.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>

#include "core/rdf/term.h"

// The values of literals, written from the specification and sharing no code with the product.
namespace roost::naive {

// Absent: an error, or unbound.
using Value = std::optional<Term>;

// In the order of type promotion.
enum class NumericType : std::uint8_t { integer, decimal, single_precision, double_precision };

// Decimals are held in 64 binary digits, which is exact for the data that the tests use.
struct Number {
  NumericType type = NumericType::integer;
  long double value = 0;
};

std::optional<Number> number_of(const Value& value);
Term term_of(Number number);

std::optional<bool> boolean_of(const Value& value);
Term boolean_term(bool truth);
Term integer_term(std::size_t count);

struct Moment {
  bool is_date = false;
  int year = 0;
  int month = 0;
  int day = 0;
  int hours = 0;
  int minutes = 0;
  long double seconds = 0;
  std::optional<int> zone_minutes;
};

std::optional<Moment> moment_of(const Value& value);

bool is_literal(const Value& value);
bool is_string(const Value& value);         // with or without a language
bool is_simple_string(const Value& value);  // without

std::optional<bool> effective_boolean(const Value& value);

// The operators "<" and "=". Absent: a type error.
std::optional<std::partial_ordering> compare(const Term& left, const Term& right);
std::optional<bool> equal(const Term& left, const Term& right);

// The order of ORDER BY; unordered where the specification leaves it open.
std::partial_ordering sort_order(const Value& left, const Value& right);

}  // namespace roost::naive
