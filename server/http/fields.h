// The parts of requests.
#pragma once

#include <vector>

#include "server/http/exchange.h"

// Each function throws Refusal for what is malformed.
namespace roost::http {

class Parameters {
 public:
  // Those of the URL.
  explicit Parameters(const Exchange& exchange);
  void add_form(std::string_view encoded, bool is_latin_1 = false);

  std::vector<std::string> all(std::string_view name) const;
  // It may not be given twice.
  std::optional<std::string> one(std::string_view name) const;
  std::optional<std::int64_t> number(std::string_view name, std::int64_t least, std::int64_t most) const;

 private:
  std::multimap<std::string, std::string, std::less<>> values_;
};

std::string_view path_of(const Exchange& exchange);

inline constexpr std::string_view form_type = "application/x-www-form-urlencoded";

// What follows `name=` in the value of a header; empty if nothing does.
std::string parameter_of(std::string_view header, std::string_view name);
bool says_latin_1(std::string_view content_type);

// In lower case, without parameters. Only UTF-8 passes as a charset, and for a form ISO-8859-1.
std::string media_type_of(std::string_view content_type);
std::string body_type_of(const Exchange& exchange);
std::string read_whole_body(Exchange& exchange, std::uint64_t limit);

// The position of the type that an Accept header likes best; of equals, the first.
std::optional<std::size_t> negotiate(std::string_view accept, const std::vector<std::string_view>& offered);

// `allowed` is as in the header Allow.
void require_method(Exchange& exchange, std::string_view allowed);

}  // namespace roost::http
