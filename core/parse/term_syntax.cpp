#include "core/parse/term_syntax.h"

#include <fmt/core.h>

#include "core/parse/byte_search.h"
#include "core/rdf/characters.h"

namespace roost::parse {
namespace {

std::string describe_character(char32_t c) {
  if (c == ' ') return "a space";
  if (c == '\t') return "a tab";
  if (c > ' ' && c < 0x7F) return fmt::format("'{}'", static_cast<char>(c));
  return fmt::format("U+{:04X}", static_cast<unsigned>(c));
}

// \uXXXX or \UXXXXXXXX.
char32_t scan_numeric_escape(const char*& at) {
  const char* const start = at;
  const int digits = at[1] == 'u' ? 4 : 8;
  char32_t value = 0;
  for (at += 2; at < start + 2 + digits; ++at) {
    const int digit = hex_digit_value(*at);
    if (digit < 0)
      throw SyntaxFault(start, fmt::format("\\{} needs {} hexadecimal digits", start[1], digits));
    value = value * 16 + static_cast<char32_t>(digit);
  }
  if (!is_scalar_value(value)) {
    throw SyntaxFault(
        start,
        fmt::format("{} is {}", std::string_view(start, at),
                    value > 0xDFFF
                        ? "past the last Unicode character"
                        : "a UTF-16 surrogate, not a character; write the whole character as \\UXXXXXXXX"));
  }
  return value;
}

char32_t scan_string_escape(const char*& at) {
  if (at[1] == 'u' || at[1] == 'U') return scan_numeric_escape(at);
  const std::size_t index = std::string_view("tbnrf\"'\\").find(at[1]);
  if (index == std::string_view::npos) {
    throw SyntaxFault(at, fmt::format("a backslash before {} is no escape; write \\\\ for a backslash",
                                      describe_character_at(at + 1)));
  }
  at += 2;
  return static_cast<unsigned char>(std::string_view("\t\b\n\r\f\"'\\")[index]);
}

// Collects a value that is a view of the input until its first escape.
class Unescaper {
 public:
  Unescaper(const char* start, std::string& scratch) : run_(start), scratch_(scratch) { scratch.clear(); }

  void replace(const char* escape, const char* after, char32_t value) {
    append_utf8(scratch_.append(run_, escape), value);
    run_ = after;
  }
  std::string_view finish(const char* end) {
    if (scratch_.empty()) return {run_, end};
    return scratch_.append(run_, end);
  }

 private:
  const char* run_;
  std::string& scratch_;
};

// Moves to the next quote or line end.
void scan_string_content(const char*& at, Unescaper& value) {
  while (true) {
    at = find_stop<' ', '"', '\'', '\\'>(at);
    if (*at == '\\') {
      const char* const escape = at;
      const char32_t c = scan_string_escape(at);
      value.replace(escape, at, c);
    } else if (*at == '"' || *at == '\'' || is_line_end(*at)) {
      return;
    } else {
      at += character_at(at).size;
    }
  }
}

}  // namespace

DecodedCharacter character_at(const char* at) {
  if (static_cast<unsigned char>(*at) < 0x80) return {static_cast<char32_t>(*at), 1};
  const DecodedCharacter decoded = decode_utf8({at, 4});
  if (decoded.size == 0) throw SyntaxFault(at, not_utf8_cause(*at));
  return decoded;
}

std::string not_utf8_cause(char byte) {
  return fmt::format(
      "byte 0x{:02X} is not valid UTF-8 here; convert the file, for example with `iconv -f WINDOWS-1252 -t "
      "UTF-8`",
      static_cast<unsigned char>(byte));
}

std::string bad_iri_character_cause(char32_t c) {
  return fmt::format("an IRI cannot hold {}; write it as %{:02X}", describe_character(c),
                     static_cast<unsigned>(c));
}

std::string no_base_cause(std::string_view relative_iri) {
  return fmt::format("<{}> is a relative IRI, and the input has no base; give one with --base",
                     excerpt(relative_iri));
}

std::string describe_character_at(const char* at) {
  return is_line_end(*at) ? "the end of the line" : describe_character(character_at(at).code_point);
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t longest = 100;
  std::string shown;
  while (!text.empty() && shown.size() < longest) {
    const auto [c, size] = decode_utf8(text);
    append_utf8(shown, c < ' ' || (c >= 0x7F && c < 0xA0) ? U'?' : c);
    text.remove_prefix(size == 0 ? 1 : size);
  }
  return text.empty() ? shown : shown + "...";
}

std::string_view scan_iri(const char*& at, std::string& scratch) {
  if (at[1] == '<')
    throw SyntaxFault(at, "'<<' starts an RDF-star quoted triple, which RDF 1.1 does not have");
  Unescaper value(++at, scratch);
  while (*(at = find_iri_stop(at)) != '>') {
    const char* const start = at;
    if (is_line_end(*at)) throw SyntaxFault(at, "the IRI has no closing '>'");
    const bool escaped = *at == '\\' && (at[1] == 'u' || at[1] == 'U');
    const char32_t c = escaped ? scan_numeric_escape(at) : character_at(at).code_point;
    if (!is_iri_character(c)) throw SyntaxFault(start, bad_iri_character_cause(c));
    if (escaped) {
      value.replace(start, at, c);
    } else {
      at += character_at(at).size;
    }
  }
  return value.finish(at++);
}

std::string_view scan_short_string(const char*& at, std::string& scratch) {
  const char quote = *at++;
  Unescaper value(at, scratch);
  for (;; ++at) {
    scan_string_content(at, value);
    if (*at == quote) return value.finish(at++);
    if (is_line_end(*at)) throw SyntaxFault(at, "the string has no closing quote on its line");
  }
}

std::string_view scan_long_string(const char*& at, const char* end, std::string& scratch) {
  const char quote = *at;
  at += 3;
  Unescaper value(at, scratch);
  for (;; ++at) {
    scan_string_content(at, value);
    if (at >= end) throw SyntaxFault(end, std::string(unclosed_long_string));
    if (at[0] == quote && at[1] == quote && at[2] == quote) break;
  }
  at += 3;
  return value.finish(at - 3);
}

const char* skip_name_characters(const char* at) {
  const char* end = at;
  while (true) {
    const auto [c, size] = character_at(at);
    at += size;
    if (is_pn_chars(c)) {
      end = at;
    } else if (c != '.') {
      return end;
    }
  }
}

std::string_view scan_blank_label(const char*& at) {
  if (at[1] != ':') throw SyntaxFault(at + 1, "expected ':' after '_', as in _:label");
  const char* const start = at + 2;
  const char32_t first = character_at(start).code_point;
  if (!is_pn_chars_u(first) && !is_ascii_digit(first)) {
    throw SyntaxFault(start, "a blank node label cannot start with " + describe_character_at(start));
  }
  at = skip_name_characters(start);
  return {start, at};
}

std::string_view scan_language_tag(const char*& at, std::string& scratch) {
  const char* const start = ++at;
  // The underscore is taken in so that en_US is reported as a whole.
  while (is_ascii_letter(*at) || is_ascii_digit(*at) || *at == '-' || (*at == '_' && at[1] != ':')) ++at;
  const std::string_view tag(start, at);
  if (!is_language_tag(tag)) {
    throw SyntaxFault(at, fmt::format("'@{}' is not a language tag such as @en or @en-GB", excerpt(tag)));
  }
  return scratch = ascii_lower_case(tag);
}

}  // namespace roost::parse
