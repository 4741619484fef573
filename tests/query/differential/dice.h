// Random choices that a seed repeats.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <random>
#include <string>
#include <vector>

namespace roost::testing {

// The same seed gives the same rolls with every standard library.
class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}

  std::size_t below(std::size_t bound) { return engine_() % bound; }
  bool percent(std::size_t chance) { return below(100) < chance; }

  template <typename Item>
  const Item& pick(const std::vector<Item>& items) {
    return items[below(items.size())];
  }
  std::string pick(std::initializer_list<const char*> items) { return items.begin()[below(items.size())]; }

 private:
  std::mt19937 engine_;
};

}  // namespace roost::testing
