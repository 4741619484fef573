#include "pgext/text/word_matching.h"

#include <algorithm>
#include <limits>
#include <optional>

#include "core/error.h"
#include "core/io/utf8.h"

namespace roost::text {
namespace {

constexpr std::size_t longest_phrase = 1024;

std::string_view first_character(std::string_view text) {
  std::size_t size = 1;
  while (size < text.size() && (text[size] & 0xC0) == 0x80) ++size;
  return text.substr(0, size);
}

std::string_view after_character(std::string_view text) { return text.substr(first_character(text).size()); }

// It goes back only to the last star, so no pattern takes more than quadratic time.
bool matches_wildcards(std::string_view pattern, std::string_view word) {
  std::optional<std::pair<std::string_view, std::string_view>> star;
  while (!word.empty()) {
    if (pattern.starts_with('*')) {
      star = {pattern = pattern.substr(1), word};
    } else if (pattern.starts_with('?') || first_character(pattern) == first_character(word)) {
      pattern = after_character(pattern);
      word = after_character(word);
    } else if (star) {
      pattern = star->first;
      word = star->second = after_character(star->second);
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*') == std::string_view::npos;
}

}  // namespace

bool is_within_edits(std::string_view left, std::string_view right, int edits) {
  if (std::abs(std::ssize(left) - std::ssize(right)) > 4 * edits) return false;
  while (!left.empty() && first_character(left) == first_character(right)) {
    left = after_character(left);
    right = after_character(right);
  }
  if (left == right || edits == 0) return left == right;
  const std::string_view left_rest = after_character(left);
  const std::string_view right_rest = after_character(right);
  const bool swapped = !left_rest.empty() && !right_rest.empty() &&
                       first_character(left) == first_character(right_rest) &&
                       first_character(right) == first_character(left_rest);
  return is_within_edits(left_rest, right_rest, edits - 1) || is_within_edits(left_rest, right, edits - 1) ||
         is_within_edits(left, right_rest, edits - 1) ||
         (swapped && is_within_edits(after_character(left_rest), after_character(right_rest), edits - 1));
}

bool WordPattern::matches(std::string_view word) const {
  return has_wildcards ? matches_wildcards(folded, word) : is_within_edits(folded, word, edits);
}

std::vector<WordPattern> patterns_of(const Search& words) {
  const Analyzer folding("");
  std::vector<WordPattern> patterns;
  split_words(words.words, words.wildcards, [&](std::string_view written) {
    WordPattern& pattern =
        patterns.emplace_back(WordPattern{std::string(written), folding.forms_of(written).word});
    pattern.has_wildcards = written.find_first_of("*?") != std::string_view::npos;
    const auto characters = count_characters(pattern.folded);
    const double fuzziness = words.fuzziness;
    pattern.edits =
        static_cast<int>(fuzziness == 0 || fuzziness >= 1
                             ? fuzziness
                             : std::min(2.0, (1 - fuzziness) * static_cast<double>(characters) + 1e-9));
  });
  if (patterns.size() > longest_phrase)
    throw LimitError("a phrase has at most " + std::to_string(longest_phrase) + " words");
  return patterns;
}

// As in Lucene, a word's offset is its position less its place in the phrase, and the offsets may differ by
// the slop. From each least offset in turn, every word takes its first position that no other has taken.
void find_phrase(std::span<const Positions> words, std::uint32_t slop,
                 const std::function<void(Positions)>& found) {
  std::vector<std::uint32_t> chosen;
  for (std::int64_t from = -std::ssize(words);;) {
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    std::int64_t most = from;
    chosen.clear();
    for (const Positions& positions : words) {
      const std::int64_t place = std::ssize(chosen);
      auto next = std::ranges::lower_bound(positions, from + place, {},
                                           [](std::uint32_t at) { return std::int64_t{at}; });
      while (next != positions.end() && std::ranges::count(chosen, *next) > 0) ++next;
      if (next == positions.end()) return;
      chosen.push_back(*next);
      least = std::min(least, *next - place);
      most = std::max(most, *next - place);
    }
    if (most - least <= slop) found(chosen);
    from = least + 1;
  }
}

}  // namespace roost::text
