// Builds one segment, and gives it out as the rows of roost.text_invert.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "pgext/text/segment_format.h"

namespace roost::text {

struct SegmentKey {
  std::int64_t predicate = 0;
  bool named = false;
  std::string tag;

  auto operator<=>(const SegmentKey&) const = default;  // NOLINT(modernize-use-nullptr)
};

class SegmentWriter {
 public:
  struct Word {
    std::uint32_t occurrences = 0;  // in the literal at `last_place`; not yet in `places`
    std::uint32_t last_place = 0;
    std::uint32_t last_position = 0;
    std::uint64_t hash = 0;
    std::string places;
    std::string positions;
  };

  SegmentWriter(SegmentKey key, std::string stemmer);

  const std::string& stemmer() const { return stemmer_; }
  std::size_t literals() const { return entries_.size(); }
  std::size_t bytes() const { return bytes_; }

  // Returns its place.
  std::uint32_t add_literal(std::int64_t subject, std::string_view uri, std::int64_t digest);
  Word& word(const WordForms& forms);
  // Those of one word must come in the order of place and position.
  void add_occurrence(Word& word, std::uint32_t place, std::uint32_t position);

  void finish(Database& database);

 private:
  SegmentKey key_;
  std::string stemmer_;
  std::vector<Entry> entries_;
  std::vector<std::uint64_t> checksums_;  // by place
  std::string uris_;
  std::map<WordForms, Word> words_;
  std::size_t bytes_ = 0;
};

}  // namespace roost::text
