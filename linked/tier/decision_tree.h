// A decision tree that predicts whether an item will be read often.
#pragma once

#include <memory>
#include <span>
#include <vector>

namespace roost::tier {

struct Example {
  std::vector<double> features;
  bool is_hot = false;
};

// Each node tests the feature, against the threshold, that gains the most information.
class DecisionTree {
 public:
  // Reorders the examples, of which there is at least one.
  DecisionTree(std::span<Example> examples, int depth);

  // The share of hot examples in the leaf.
  double chance_of_hot(const std::vector<double>& features) const;

 private:
  double share_ = 0;
  std::size_t feature_ = 0;
  double threshold_ = 0;
  std::unique_ptr<DecisionTree> at_most_;  // both are null in a leaf
  std::unique_ptr<DecisionTree> above_;
};

}  // namespace roost::tier
