// Splits text into words, and folds and stems them.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

struct sb_stemmer;

namespace roost::text {

// Calls `found` with each word as it is written: a run of letters, digits and marks, or one character of a
// script that has no spaces. With `wildcards`, * and ? count as letters.
void split_words(std::string_view text, bool wildcards, const std::function<void(std::string_view)>& found);

// What a word is known by. Both are folded, and cut to 255 bytes.
struct WordForms {
  std::string word;
  std::string stem;  // empty without a stemmer

  auto operator<=>(const WordForms&) const = default;  // NOLINT(modernize-use-nullptr)
};

class Analyzer {
 public:
  // Snowball's name or code of a language, or empty for no stemming. Throws Error if it has no such.
  explicit Analyzer(const std::string& stemmer);

  WordForms forms_of(std::string_view written) const;

 private:
  std::shared_ptr<sb_stemmer> stemmer_;
};

// The stemmer for a literal with this tag, in an index with this --language.
std::string stemmer_for(std::string_view tag, std::string_view language);

}  // namespace roost::text
