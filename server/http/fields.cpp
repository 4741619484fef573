#include "server/http/fields.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "core/io/utf8.h"

namespace roost::http {
namespace {

// Without the blanks around them.
std::vector<std::string_view> pieces_of(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  for (std::size_t at = 0, end = 0; at <= text.size(); at = end + 1) {
    end = std::min(text.size(), text.find(separator, at));
    std::string_view piece = text.substr(at, end - at);
    piece.remove_prefix(std::min(piece.size(), piece.find_first_not_of(" \t")));
    pieces.push_back(piece.substr(0, piece.find_last_not_of(" \t") + 1));
  }
  return pieces;
}

std::string form_decoded(std::string_view text, bool is_latin_1) {
  std::string bytes;
  for (std::size_t at = 0; at < text.size(); ++at) {
    unsigned char byte = text[at] == '+' ? ' ' : text[at];
    if (byte == '%') {
      const std::string_view digits = text.substr(at + 1, 2);
      if (digits.size() < 2 || std::from_chars(digits.begin(), digits.end(), byte, 16).ptr != digits.end())
        throw Refusal(400,
                      "a % in the parameters is not followed by two hexadecimal digits; write it as %25");
      at += 2;
    }
    if (is_latin_1) {
      append_utf8(bytes, byte);
    } else {
      bytes += static_cast<char>(byte);
    }
  }
  if (!is_valid_utf8(bytes)) throw Refusal(400, "a parameter is not UTF-8");
  return bytes;
}

// The most specific range that matches decides.
double quality_of(const std::string& accept, std::string_view type) {
  std::pair<int, double> best{0, 0};
  for (const std::string_view item : pieces_of(accept, ',')) {
    const std::vector<std::string_view> parts = pieces_of(item, ';');
    const std::string_view range = parts.front();
    const int precision = range == type                                                                  ? 3
                          : range == "*/*"                                                               ? 1
                          : range.ends_with("/*") && type.starts_with(range.substr(0, range.size() - 1)) ? 2
                                                                                                         : 0;
    double quality = 1;
    for (const std::string_view part : parts) {
      if (part.starts_with("q=")) std::from_chars(part.begin() + 2, part.end(), quality);
    }
    if (precision > best.first) best = {precision, quality};
  }
  return best.second;
}

}  // namespace

Parameters::Parameters(const Exchange& exchange) {
  const std::string_view target = exchange.target();
  if (target.find('?') != std::string_view::npos) add_form(target.substr(target.find('?') + 1));
}

void Parameters::add_form(std::string_view encoded, bool is_latin_1) {
  constexpr std::ptrdiff_t most_parameters = 10'000;
  if (std::ranges::count(encoded, '&') >= most_parameters)
    throw Refusal(413, fmt::format("there are more than {} parameters", most_parameters));
  for (const std::string_view pair : pieces_of(encoded, '&')) {
    const std::size_t sign = std::min(pair.size(), pair.find('='));
    values_.emplace(form_decoded(pair.substr(0, sign), is_latin_1),
                    form_decoded(pair.substr(std::min(pair.size(), sign + 1)), is_latin_1));
  }
}

std::vector<std::string> Parameters::all(std::string_view name) const {
  std::vector<std::string> found;
  for (auto [at, end] = values_.equal_range(name); at != end; ++at) found.push_back(at->second);
  return found;
}

std::optional<std::string> Parameters::one(std::string_view name) const {
  if (values_.count(name) > 1)
    throw Refusal(400, fmt::format("the parameter {} is given more than once", name));
  const auto found = values_.find(name);
  return found != values_.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<std::int64_t> Parameters::number(std::string_view name, std::int64_t least,
                                               std::int64_t most) const {
  const std::optional<std::string> digits = one(name);
  if (!digits) return std::nullopt;
  std::int64_t value = 0;
  const auto [end, problem] = std::from_chars(digits->data(), digits->data() + digits->size(), value);
  if (problem != std::errc() || end != digits->data() + digits->size() || value < least || value > most)
    throw Refusal(400, fmt::format("{} must be a whole number from {} to {}", name, least, most));
  return value;
}

std::string_view path_of(const Exchange& exchange) {
  return exchange.target().substr(0, exchange.target().find('?'));
}

std::string parameter_of(std::string_view header, std::string_view name) {
  for (std::string_view part : pieces_of(header, ';')) {
    if (ascii_lower_case(part.substr(0, name.size() + 1)) != std::string(name) + '=') continue;
    part.remove_prefix(name.size() + 1);
    return std::string(part.size() > 1 && part.starts_with('"') ? part.substr(1, part.size() - 2) : part);
  }
  return {};
}

bool says_latin_1(std::string_view content_type) {
  const std::string charset = ascii_lower_case(parameter_of(content_type, "charset"));
  return charset == "iso-8859-1" || charset == "latin1";
}

std::string media_type_of(std::string_view content_type) {
  std::string type = ascii_lower_case(pieces_of(content_type, ';').front());
  const std::string charset = ascii_lower_case(parameter_of(content_type, "charset"));
  const bool is_utf_8 = charset.empty() || charset == "utf-8" || charset == "utf8" || charset == "us-ascii";
  if (!is_utf_8 && !(type == form_type && says_latin_1(content_type)))
    throw Refusal(415, "the body must be UTF-8");
  return type;
}

std::string body_type_of(const Exchange& exchange) {
  if (exchange.header("Content-Encoding").value_or("identity") != "identity")
    throw Refusal(415, "the body must have no Content-Encoding");
  return media_type_of(exchange.header("Content-Type").value_or(""));
}

std::string read_whole_body(Exchange& exchange, std::uint64_t limit) {
  std::string body;
  exchange.read_body(limit, [&](std::string_view piece) { body += piece; });
  return body;
}

std::optional<std::size_t> negotiate(std::string_view accept, const std::vector<std::string_view>& offered) {
  const std::string ranges = accept.empty() ? "*/*" : ascii_lower_case(accept);
  std::optional<std::size_t> chosen;
  double best = 0;
  for (std::size_t at = 0; at < offered.size(); ++at) {
    const double quality = quality_of(ranges, offered[at]);
    if (quality > best) chosen = at;
    best = std::max(best, quality);
  }
  return chosen;
}

void require_method(Exchange& exchange, std::string_view allowed) {
  if (std::ranges::count(pieces_of(allowed, ','), exchange.method()) > 0) return;
  exchange.headers["Allow"] = allowed;
  throw Refusal(405, fmt::format("this takes only {}", allowed));
}

}  // namespace roost::http
