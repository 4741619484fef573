// Names and texts for the university data.
#pragma once

#include <cstdint>
#include <random>
#include <string>
#include <vector>

namespace roost::testing {

// Made-up names and texts with the skew of real ones, after the full-text extension of LUBM. Each department
// and author has a topic, and each topic its own common words. "Smith" is the commonest surname; about a
// sixth of the texts have "network", and one in 150 "engineer".
class Prose {
 public:
  Prose();

  void begin_university(std::uint64_t seed) { random_.seed(~seed); }
  void begin_department();

  std::string first_name();
  std::string surname();
  std::string title();
  std::string text(const std::string& author);

 private:
  // Ranks, each as often as Zipf's law has it.
  using Urn = std::vector<std::uint16_t>;
  std::size_t draw(const Urn& urn) { return urn[random_() % urn.size()]; }
  const std::string& topic_word(std::size_t topic);

  std::mt19937_64 random_;
  std::vector<std::string> words_;
  Urn any_word_;
  Urn topical_word_;
  Urn name_;
  std::size_t topic_ = 0;
};

}  // namespace roost::testing
