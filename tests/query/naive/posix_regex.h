// Regular expressions for the naive evaluator.
#pragma once

#include <regex.h>

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace roost::naive {

// An extended regular expression of the C library, which compiles far faster than <regex>.
class PosixRegex {
 public:
  explicit PosixRegex(const std::string& pattern, int flags = 0) {
    if (regcomp(&compiled_, pattern.c_str(), REG_EXTENDED | flags) != 0) throw std::invalid_argument(pattern);
  }
  ~PosixRegex() { regfree(&compiled_); }
  PosixRegex(const PosixRegex&) = delete;
  PosixRegex& operator=(const PosixRegex&) = delete;

  // The whole match, then its groups.
  std::optional<std::vector<std::string>> match(const std::string& text) const {
    std::vector<regmatch_t> places(compiled_.re_nsub + 1);
    if (regexec(&compiled_, text.c_str(), places.size(), places.data(), 0) != 0) return std::nullopt;
    std::vector<std::string> groups;
    groups.reserve(places.size());
    for (const auto [start, end] : places) groups.push_back(start < 0 ? "" : text.substr(start, end - start));
    return groups;
  }

 private:
  regex_t compiled_{};
};

}  // namespace roost::naive
