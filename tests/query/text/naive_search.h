// A naive text search to compare the index with.
#pragma once

#include <functional>
#include <string>
#include <vector>

// Searches by reading every word, for texts in ASCII.
namespace roost::naive {

using Words = std::vector<std::string>;
Words words_of(const std::string& text);

// How often a text has something.
using Counter = std::function<int(const Words&)>;
Counter word_like(const std::string& regex);
Counter word_near(const std::string& word, int edits);
Counter two_words(const std::string& first, const std::string& second, int slop);

// For each text, its BM25 weight for one term as a share of the most possible; and the term's idf.
struct TermScores {
  std::vector<double> shares;
  double idf = 0;
};
TermScores score_term(const std::vector<Words>& texts, const Counter& count);

}  // namespace roost::naive
