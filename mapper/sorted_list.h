// Sets kept as sorted vectors.
#pragma once

#include <algorithm>
#include <vector>

// Sets kept as sorted vectors, which are small, comparable and cheap to copy.
namespace roost {

template <typename T>
bool has(const std::vector<T>& sorted, const T& value) {
  return std::binary_search(sorted.begin(), sorted.end(), value);
}

// Returns whether the value is new.
template <typename T>
bool insert_sorted(std::vector<T>& sorted, const T& value) {
  const auto place = std::lower_bound(sorted.begin(), sorted.end(), value);
  if (place != sorted.end() && *place == value) return false;
  sorted.insert(place, value);
  return true;
}

template <typename T>
void sort_unique(std::vector<T>& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

template <typename T>
void insert_all(std::vector<T>& sorted, const std::vector<T>& more) {
  sorted.insert(sorted.end(), more.begin(), more.end());
  sort_unique(sorted);
}

}  // namespace roost
