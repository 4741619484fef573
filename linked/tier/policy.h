// Chooses which buckets, tables and indexes belong on fast storage.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace roost::tier {

inline constexpr std::size_t periods_kept = 8;

struct Item {
  std::string kind;  // bucket, table or index
  std::string name;
  std::uint64_t bytes = 0;
  std::vector<double> history;    // reads of a page in each period, the latest first
  std::array<double, 3> place{};  // of a bucket's box
};

enum class Policy : std::uint8_t { count, tree };

// Each period counts half as much as the next.
double aged_count(std::span<const double> history);

// For each item, whether it is hot. Those fit the budget.
std::vector<bool> choose_hot(const std::vector<Item>& items, std::uint64_t budget, Policy policy);

}  // namespace roost::tier
