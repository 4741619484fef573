// Matches words by wildcards or edits, and phrases by positions.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "indexes/text/search_syntax.h"
#include "pgext/text/analysis.h"

namespace roost::text {

// One word of a search.
struct WordPattern {
  std::string written;
  std::string folded;
  bool has_wildcards = false;
  int edits = 0;

  bool is_plain() const { return !has_wildcards && edits == 0; }
  // Apart from stems, which only a plain one matches by.
  bool matches(std::string_view word) const;
};

// Throws LimitError for a phrase of more than 1,024 words.
std::vector<WordPattern> patterns_of(const Search& words);

// Whether that many insertions, deletions, changes and swaps of neighbouring characters are enough.
bool is_within_edits(std::string_view left, std::string_view right, int edits);

using Positions = std::span<const std::uint32_t>;  // rising

// Calls `found` with the position of each word, for each place where the phrase starts.
void find_phrase(std::span<const Positions> words, std::uint32_t slop,
                 const std::function<void(Positions)>& found);

}  // namespace roost::text
