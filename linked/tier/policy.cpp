#include "linked/tier/policy.h"

#include <algorithm>
#include <functional>

#include "linked/tier/decision_tree.h"

namespace roost::tier {
namespace {

using Score = std::pair<double, double>;

// The best first, while they fit. One whose score is all zero stays cold.
std::vector<bool> fill_budget(const std::vector<Item>& items, std::uint64_t budget,
                              const std::function<Score(const Item&)>& score_of) {
  std::vector<std::pair<Score, std::size_t>> ranking;
  ranking.reserve(items.size());
  for (const Item& item : items) ranking.emplace_back(score_of(item), ranking.size());
  std::ranges::sort(ranking, std::greater<>());
  std::vector<bool> hot(items.size());
  for (const auto& [score, at] : ranking) {
    hot[at] = score != Score{} && items[at].bytes <= budget;
    if (hot[at]) budget -= items[at].bytes;
  }
  return hot;
}

// As they were `age` periods ago.
std::vector<double> features_of(const Item& item, std::size_t age) {
  const std::span<const double> past = std::span(item.history).subspan(std::min(age, item.history.size()));
  const auto last_read = std::ranges::find_if(past, [](double reads) { return reads > 0; });
  const auto idle =
      static_cast<double>(last_read != past.end() ? last_read - past.begin() : std::ptrdiff_t{periods_kept});
  return {aged_count(past), past.empty() ? 0 : past.front(), idle, item.place[0], item.place[1],
          item.place[2]};
}

// What was known before each period, and whether hindsight would have made the item hot for it.
std::vector<Example> examples_from(const std::vector<Item>& items, std::uint64_t budget) {
  std::vector<Example> examples;
  for (std::size_t age = 0; age + 1 < periods_kept; ++age) {
    const std::vector<bool> best = fill_budget(items, budget, [&](const Item& item) {
      return Score{age < item.history.size() ? item.history[age] : 0, 0};
    });
    for (std::size_t at = 0; at < items.size(); ++at) {
      if (age + 1 < items[at].history.size()) examples.push_back({features_of(items[at], age + 1), best[at]});
    }
  }
  return examples;
}

}  // namespace

double aged_count(std::span<const double> history) {
  return history.empty() ? 0 : history.front() + aged_count(history.subspan(1)) / 2;
}

std::vector<bool> choose_hot(const std::vector<Item>& items, std::uint64_t budget, Policy policy) {
  std::vector<Example> examples =
      policy == Policy::tree ? examples_from(items, budget) : std::vector<Example>();
  if (examples.empty())
    return fill_budget(items, budget, [](const Item& item) { return Score{aged_count(item.history), 0}; });
  const DecisionTree tree(examples, 3);
  return fill_budget(items, budget, [&](const Item& item) {
    const Score score{tree.chance_of_hot(features_of(item, 0)), aged_count(item.history)};
    return score.first >= 0.5 || score.second > 0 ? score : Score{};
  });
}

}  // namespace roost::tier
