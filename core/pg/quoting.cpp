#include "core/pg/quoting.h"

#include <algorithm>

#include "core/error.h"

namespace roost {
namespace {

// Categories R and T of pg_get_keywords() in PostgreSQL 15 to 17, each between spaces.
constexpr std::string_view reserved_words =
    " all analyse analyze and any array as asc asymmetric authorization binary both case cast check collate"
    " collation column concurrently constraint create cross current_catalog current_date current_role"
    " current_schema current_time current_timestamp current_user default deferrable desc distinct do else"
    " end except false fetch for foreign freeze from full grant group having ilike in initially inner"
    " intersect into is isnull join lateral leading left like limit localtime localtimestamp natural not"
    " notnull null offset on only or order outer overlaps placing primary references returning right select"
    " session_user similar some symmetric system_user table tablesample then to trailing true union unique"
    " user using variadic verbose when where window with ";

bool starts_bare_name(char c) { return (c >= 'a' && c <= 'z') || c == '_'; }
bool continues_bare_name(char c) { return starts_bare_name(c) || (c >= '0' && c <= '9'); }

// Wraps `text` in `quote`, doubling each character that is among `doubled`.
std::string enclose(std::string_view text, char quote, std::string_view doubled) {
  std::string quoted(1, quote);
  quoted.reserve(text.size() + 2);
  for (const char c : text) {
    if (c == '\0') throw Error("PostgreSQL cannot hold the character U+0000 in a name or a text");
    if (doubled.find(c) != std::string_view::npos) quoted += c;
    quoted += c;
  }
  quoted += quote;
  return quoted;
}

}  // namespace

bool is_reserved_word(std::string_view word) {
  return word.find(' ') == std::string_view::npos &&
         reserved_words.find(' ' + std::string(word) + ' ') != std::string_view::npos;
}

std::string quote_identifier(std::string_view name) {
  const bool bare = !name.empty() && starts_bare_name(name.front()) &&
                    std::all_of(name.begin(), name.end(), continues_bare_name) && !is_reserved_word(name);
  return bare ? std::string(name) : enclose(name, '"', "\"");
}

std::string quote_literal(std::string_view text) {
  const bool escaped = text.find('\\') != std::string_view::npos;
  return (escaped ? "E" : "") + enclose(text, '\'', "'\\");
}

}  // namespace roost
