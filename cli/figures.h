// Numbers and counts as people read them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "loader/bulk/infer.h"
#include "loader/bulk/load_summary.h"

namespace roost {

std::string with_separators(std::uint64_t number);                   // 1,234,567
std::string counted(std::uint64_t number, const std::string& noun);  // 1 table, 2 tables
std::string readable_bytes(std::uint64_t bytes);
std::string readable_duration(double seconds);

std::string describe_inferred(const InferredCounts& counts);

// A line for each cause, and under it the properties with the most triples.
std::string overflow_table(const std::vector<OverflowCount>& counts, const Prefixes& prefixes);

}  // namespace roost
