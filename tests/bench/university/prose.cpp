#include "tests/bench/university/prose.h"

#include <array>
#include <string_view>

namespace roost::testing {
namespace {

constexpr std::size_t vocabulary_size = 13'649;  // that of the papers that the original learns from
constexpr std::size_t words_a_topic = 600;
constexpr std::size_t topic_count = 50;
constexpr std::size_t name_count = 19'000;

// Common words are the short ones.
std::string made_up_word(std::size_t rank) {
  constexpr std::string_view consonants = "tnsrldcmpbgvfk";
  constexpr std::string_view vowels = "eaiou";
  std::string word;
  for (std::size_t rest = rank + 1; rest > 0; rest /= consonants.size() * vowels.size()) {
    word += consonants[rest % consonants.size()];
    word += vowels[rest / consonants.size() % vowels.size()];
  }
  return rank < 30 ? word : word + std::array{"n", "s", "r", "tion", "l", "ment", "x"}.at(rank % 7);
}

std::string capitalized(std::string word) {
  word.front() = static_cast<char>(word.front() - 'a' + 'A');
  return word;
}

std::vector<std::uint16_t> zipf_urn(std::size_t ranks, std::size_t flattening) {
  std::vector<std::uint16_t> urn;
  for (std::size_t rank = 0; rank < ranks; ++rank)
    urn.insert(urn.end(), 2 * (ranks + flattening) / (rank + flattening), static_cast<std::uint16_t>(rank));
  return urn;
}

}  // namespace

Prose::Prose()
    : any_word_(zipf_urn(vocabulary_size, 2)),
      topical_word_(zipf_urn(words_a_topic, 5)),
      name_(zipf_urn(name_count, 14)) {
  for (std::size_t rank = 0; rank < vocabulary_size; ++rank) words_.push_back(made_up_word(rank));
}

void Prose::begin_department() { topic_ = random_() % topic_count; }

std::string Prose::first_name() { return capitalized(made_up_word(100 + draw(name_) % 5500) + 'a'); }

std::string Prose::surname() {
  const std::size_t rank = draw(name_);
  return rank == 0 ? "Smith" : capitalized(made_up_word(100 + rank) + "son");
}

const std::string& Prose::topic_word(std::size_t topic) {
  return words_[(300 + topic * 263 + draw(topical_word_) * 17) % vocabulary_size];
}

std::string Prose::title() {
  std::string title = capitalized(topic_word(topic_));
  for (std::size_t more = 3 + random_() % 5; more > 0; --more) title += ' ' + topic_word(topic_);
  return title;
}

std::string Prose::text(const std::string& author) {
  std::size_t own_topic = topic_;
  for (const char letter : author) own_topic = (own_topic * 31 + letter) % topic_count;
  std::vector<std::string_view> words(700 + random_() % 600);
  for (std::string_view& word : words) {
    const std::size_t source = random_() % 100;
    word = source < 50 ? words_[draw(any_word_)] : topic_word(source < 80 ? topic_ : own_topic);
  }
  const auto plant = [&](std::string_view word) {
    const std::size_t place = 20 + random_() % (words.size() - 40);
    words[place] = word;
    return place;
  };
  const bool on_networks = topic_ % 10 == 0 || own_topic % 20 == 1 || random_() % 100 == 0;
  for (std::size_t count = on_networks ? 1 + random_() % 3 + random_() % 4 * (random_() % 4) : 0; count > 0;
       --count)
    plant("network");
  for (const char* word : {"engineer", "engineers", "engineering", "engine", "engineered", "enginer"}) {
    if (random_() % (on_networks ? 60 : 220) != 0) continue;
    const std::size_t place = plant(word);
    if (on_networks && random_() % 2 == 0)
      words[random_() % 2 == 0 ? place - 1 : place - 14 + random_() % 29] = "network";
  }
  std::string text;
  for (const std::string_view word : words) text.append(word).append(random_() % 16 == 0 ? ". " : " ");
  text.pop_back();
  return text;
}

}  // namespace roost::testing
