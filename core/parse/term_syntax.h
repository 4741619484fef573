// Scans IRIs, strings, blank node labels and language tags.
#pragma once

// The terminals that N-Triples, N-Quads, Turtle and TriG share. Each scanner takes `at` on the
// terminal's first character in a TextWindow, moves it past the last, and returns the value: a view of
// the window or, if there were escapes, of `scratch`. Each throws SyntaxFault.

#include <string>
#include <string_view>

#include "core/error.h"
#include "core/io/utf8.h"

namespace roost::parse {

class SyntaxFault : public Error {
 public:
  SyntaxFault(const char* at, const std::string& cause) : Error(cause), at_(at) {}
  const char* at() const { return at_; }

 private:
  const char* at_;
};

inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

inline constexpr std::string_view unclosed_long_string = "the long string that starts here is never closed";

// Throws SyntaxFault if the bytes are not UTF-8.
DecodedCharacter character_at(const char* at);

// Such as "'x'", "a space" or "the end of the line".
std::string describe_character_at(const char* at);
// The start of valid UTF-8, made safe to show in a message.
std::string excerpt(std::string_view text);
std::string not_utf8_cause(char byte);
std::string bad_iri_character_cause(char32_t c);
std::string no_base_cause(std::string_view relative_iri);

std::string_view scan_iri(const char*& at, std::string& scratch);  // it may be relative
std::string_view scan_short_string(const char*& at, std::string& scratch);
std::string_view scan_long_string(const char*& at, const char* end, std::string& scratch);
std::string_view scan_blank_label(const char*& at);
std::string_view scan_language_tag(const char*& at, std::string& scratch);  // in lower case

// Past name characters and the dots between them.
const char* skip_name_characters(const char* at);

}  // namespace roost::parse
