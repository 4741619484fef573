// Parses the language of text searches, and the options of snippets.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace roost::text {

// Virtuoso's also quotes with ', has wildcards inside quotes, operators in any case, NEAR, and AND by
// default.
enum class Dialect : std::uint8_t { lucene, virtuoso };

// Either some words, or a combination of searches.
struct Search {
  enum class Need : std::uint8_t { optional, required, forbidden };
  Need need = Need::optional;  // by the combination that it is a part of
  double boost = 1;

  std::string words;  // as written, without escapes. Several are a phrase
  bool wildcards = false;
  std::uint32_t slop = 0;  // how many moves may turn the text's words into the phrase
  double fuzziness = 0;    // from 1 on the edits allowed, and below it the least similarity

  // A text must match all that are required, or if none is, one that is optional; and none that is forbidden.
  std::vector<Search> parts;
};

// Throws sparql::SyntaxError, with the place in `text`.
Search parse_search(std::string_view text, Dialect dialect);

struct SnippetStyle {
  std::size_t most_fragments = 3;
  std::size_t fragment_size = 128;  // characters, about
  std::string start = "↦";
  std::string end = "↤";
  std::string separator = "∣";
  bool join_marks = true;
};

// What follows Jena's "highlight:", such as "m:2|z:60|s:<b>|e:</b>". Throws sparql::SyntaxError.
SnippetStyle parse_snippet_style(std::string_view options);

}  // namespace roost::text
