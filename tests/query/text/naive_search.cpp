#include "tests/query/text/naive_search.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <regex>

namespace roost::naive {
namespace {

int edit_distance(const std::string& left, const std::string& right) {
  std::vector distance(left.size() + 1, std::vector<int>(right.size() + 1));
  for (std::size_t i = 0; i <= left.size(); ++i) {
    for (std::size_t j = 0; j <= right.size(); ++j) {
      int& best = distance[i][j] = static_cast<int>(i + j);
      if (i == 0 || j == 0) continue;
      best = std::min({distance[i - 1][j] + 1, distance[i][j - 1] + 1,
                       distance[i - 1][j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
        best = std::min(best, distance[i - 2][j - 2] + 1);
    }
  }
  return distance.back().back();
}

Counter words_that(const std::function<bool(const std::string&)>& fits) {
  return [fits, known = std::make_shared<std::map<std::string, bool>>()](const Words& words) {
    return static_cast<int>(std::ranges::count_if(words, [&](const std::string& word) {
      const auto [entry, is_new] = known->try_emplace(word);
      if (is_new) entry->second = fits(word);
      return entry->second;
    }));
  };
}

}  // namespace

Words words_of(const std::string& text) {
  Words words = {""};
  for (const unsigned char letter : text) {
    if (std::isalnum(letter) != 0) words.back() += static_cast<char>(std::tolower(letter));
    if (std::isalnum(letter) == 0 && !words.back().empty()) words.emplace_back();
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

Counter word_like(const std::string& regex) {
  if (regex.find('.') == std::string::npos)
    return [regex](const Words& words) { return static_cast<int>(std::ranges::count(words, regex)); };
  return words_that(
      [pattern = std::regex(regex)](const std::string& word) { return std::regex_match(word, pattern); });
}

Counter word_near(const std::string& word, int edits) {
  return words_that([=](const std::string& other) { return edit_distance(word, other) <= edits; });
}

Counter two_words(const std::string& first, const std::string& second, int slop) {
  return [=](const Words& words) {
    int pairs = 0;
    for (int i = 0; i < std::ssize(words); ++i) {
      for (int j = 0; words[i] == first && j < std::ssize(words); ++j)
        pairs += i != j && words[j] == second && std::abs(j - 1 - i) <= slop ? 1 : 0;
    }
    return pairs;
  };
}

TermScores score_term(const std::vector<Words>& texts, const Counter& count) {
  double total = 0;
  for (const Words& words : texts) total += static_cast<double>(words.size());
  const auto size = static_cast<double>(texts.size());
  TermScores scores;
  double matches = 0;
  for (const Words& words : texts) {
    const double found = count(words);
    matches += found > 0 ? 1 : 0;
    scores.shares.push_back(
        found == 0
            ? 0
            : found / (found + 1.2 * (0.25 + 0.75 * static_cast<double>(words.size()) / (total / size))));
  }
  scores.idf = matches == 0 ? 0 : std::log(1 + (size - matches + 0.5) / (matches + 0.5));
  return scores;
}

}  // namespace roost::naive
