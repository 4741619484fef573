// Finds the literals of a text index that have a word or a phrase.
#pragma once

#include "pgext/text/segments.h"
#include "pgext/text/word_matching.h"

namespace roost::text {

// A literal: the number of its segment in Segments::all, and below that 32 bits for its place.
using LiteralKey = std::uint64_t;

struct Occurrence {
  LiteralKey literal = 0;
  std::uint32_t count = 0;
};

// The living literals that have a word, or all of them as a phrase, in the order of their keys.
std::vector<Occurrence> find_occurrences(Database& database, Segments& segments, const Sql& postings_table,
                                         const std::vector<WordPattern>& words, std::uint32_t slop);

}  // namespace roost::text
