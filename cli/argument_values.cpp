#include "cli/argument_values.h"

#include <fmt/core.h>

#include <cctype>
#include <charconv>
#include <cmath>
#include <optional>
#include <string_view>

#include "core/error.h"

namespace roost {
namespace {

template <typename Number>
std::optional<Number> whole_text_as(std::string_view text) {
  Number number{};
  const auto [end, problem] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (problem != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return number;
}

// For "", "B", "K", "KB", "KiB" and so on, in either case.
std::optional<double> bytes_in_unit(std::string unit) {
  for (char& c : unit) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
  if (unit.empty() || unit == "B") return 1;
  const std::size_t rank = std::string_view("KMGT").find(unit.front());
  const std::string rest = unit.substr(1);
  if (rank == std::string_view::npos || !(rest.empty() || rest == "B" || rest == "IB")) return std::nullopt;
  return std::pow(1024.0, rank + 1);
}

}  // namespace

std::int64_t parse_integer_argument(const std::string& option, const std::string& text, std::int64_t minimum,
                                    std::int64_t maximum) {
  const auto number = whole_text_as<std::int64_t>(text);
  if (number && *number >= minimum && *number <= maximum) return *number;
  throw UsageError(
      fmt::format("{} takes a whole number from {} to {}, not '{}'", option, minimum, maximum, text));
}

double parse_seconds_argument(const std::string& option, const std::string& text) {
  const auto number = whole_text_as<double>(text);
  if (number && *number > 0 && std::isfinite(*number)) return *number;
  throw UsageError(fmt::format("{} takes a positive number of seconds, not '{}'", option, text));
}

std::size_t parse_size_argument(const std::string& option, const std::string& text) {
  const std::string digits = text.substr(0, text.find_first_not_of("0123456789."));
  const auto number = whole_text_as<double>(digits);
  const auto unit = bytes_in_unit(text.substr(digits.size()));
  const double bytes = number.value_or(0) * unit.value_or(0);
  if (bytes >= 1 && bytes < 0x1p62) return static_cast<std::size_t>(bytes);
  throw UsageError(fmt::format("{} takes a size such as 256M or 1G, not '{}'", option, text));
}

}  // namespace roost
