#include "linked/tier/decision_tree.h"

#include <algorithm>
#include <cmath>

namespace roost::tier {
namespace {

// The entropy of the labels, times their number.
double information(double hot, double all) {
  const auto of = [&](double part) { return part > 0 ? part * std::log2(all / part) : 0; };
  return of(hot) + of(all - hot);
}

}  // namespace

DecisionTree::DecisionTree(std::span<Example> examples, int depth) {
  const auto all = static_cast<double>(examples.size());
  const auto hot = static_cast<double>(std::ranges::count_if(examples, &Example::is_hot));
  share_ = hot / all;
  constexpr double rounding = 1e-9;
  double least = information(hot, all) - rounding;
  bool splits = false;
  for (std::size_t feature = 0; depth > 0 && feature < examples.front().features.size(); ++feature) {
    std::ranges::sort(examples, {}, [&](const Example& example) { return example.features[feature]; });
    double hot_below = 0;
    for (std::size_t below = 1; below < examples.size(); ++below) {
      const double last = examples[below - 1].features[feature];
      hot_below += examples[below - 1].is_hot ? 1 : 0;
      if (last == examples[below].features[feature]) continue;
      const auto count = static_cast<double>(below);
      const double left = information(hot_below, count) + information(hot - hot_below, all - count);
      if (left >= least) continue;
      least = left;
      feature_ = feature;
      threshold_ = (last + examples[below].features[feature]) / 2;
      splits = true;
    }
  }
  if (!splits) return;
  const auto cut = std::partition(examples.begin(), examples.end(), [&](const Example& example) {
    return example.features[feature_] <= threshold_;
  });
  if (cut == examples.end()) return;  // the two values were too close for one between them
  at_most_ = std::make_unique<DecisionTree>(std::span(examples.begin(), cut), depth - 1);
  above_ = std::make_unique<DecisionTree>(std::span(cut, examples.end()), depth - 1);
}

double DecisionTree::chance_of_hot(const std::vector<double>& features) const {
  if (!above_) return share_;
  return (features[feature_] <= threshold_ ? at_most_ : above_)->chance_of_hot(features);
}

}  // namespace roost::tier
