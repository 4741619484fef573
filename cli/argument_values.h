// Reads the values of options.
#pragma once

#include <cstdint>
#include <string>

// Each reads the value of an option, or throws a UsageError that names the option and what it takes.
namespace roost {

std::int64_t parse_integer_argument(const std::string& option, const std::string& text, std::int64_t minimum,
                                    std::int64_t maximum);
double parse_seconds_argument(const std::string& option, const std::string& text);
std::size_t parse_size_argument(const std::string& option, const std::string& text);

}  // namespace roost
