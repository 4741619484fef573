#include "core/rdf/number_syntax.h"

#include "core/rdf/characters.h"
#include "core/rdf/vocabulary.h"

namespace roost {

NumberMatch match_number(std::string_view text) {
  const auto at = [&](std::size_t i) { return i < text.size() ? text[i] : '\0'; };
  const auto after_sign = [&](std::size_t i) { return at(i) == '+' || at(i) == '-' ? i + 1 : i; };
  const auto after_digits = [&](std::size_t i) {
    while (is_ascii_digit(at(i))) ++i;
    return i;
  };

  NumberMatch match;
  std::size_t end = after_digits(after_sign(0));
  if (end > after_sign(0)) match = {end, xsd::integer};
  if (at(end) == '.') {
    const std::size_t fraction = end + 1;
    end = after_digits(fraction);
    if (end > fraction) match = {end, xsd::decimal};
  }
  if (match.size != 0 && (at(end) == 'e' || at(end) == 'E')) {
    const std::size_t exponent = after_sign(end + 1);
    end = after_digits(exponent);
    if (end > exponent) match = {end, xsd::double_precision};
  }
  return match;
}

}  // namespace roost
