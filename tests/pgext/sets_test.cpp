#include <gmock/gmock.h>

#include <bitset>
#include <random>
#include <span>

#include "pgext/sets/popcount.h"
#include "pgext/sets/portable_format.h"

namespace roost::testing {
namespace {

TEST(Popcount, EveryKernelThatThisMachineRunsCountsAlikeAtAnyAlignment) {
  std::mt19937 engine(1);
  std::string bytes(2 * dense_bytes + 8, '\0');
  for (const unsigned floor : {0U, 0xF0U, 0xFFU}) {
    for (char& byte : bytes) byte = static_cast<char>(engine() | floor);
    const char* left = bytes.data() + 1;
    const char* right = left + dense_bytes + 2;
    std::size_t expected = 0;
    for (int at = 0; at < dense_bytes; ++at) expected += std::bitset<8>(left[at] & right[at]).count();
    for (const PopcountKernel& kernel : std::span(popcount_kernels, popcount_kernel_count)) {
      if (kernel.is_supported()) {
        EXPECT_EQ(kernel.count(left, right), expected) << kernel.name;
      }
    }
  }
}

std::string serialized_sample() {
  std::vector<std::int64_t> ids = {3, 9, 700};
  for (int id = 0; id < 5000; ++id) ids.push_back(65'536 + 3 * id);
  for (int id = 0; id < 40; ++id) ids.push_back(200'000 + id + id / 10);
  ids.insert(ids.end(), {900'000, std::int64_t{1} << 40U});
  Bitmap* bitmap = bitmap_new();
  EXPECT_TRUE(bitmap_from_sorted(bitmap, ids.data(), ids.size()));
  bitmap_compact(bitmap);
  std::string bytes(bitmap_serialized_size(bitmap), '\0');
  bitmap_serialize(bitmap, bytes.data());
  bitmap_release(bitmap);
  return bytes;
}

TEST(PortableFormat, RefusesEveryTruncationAndAnySurplus) {
  const std::string bytes = serialized_sample();
  EXPECT_EQ(visit_containers(bytes.data(), bytes.size(), nullptr, nullptr), nullptr);
  for (std::size_t size = 0; size < bytes.size(); ++size)
    ASSERT_NE(visit_containers(bytes.data(), size, nullptr, nullptr), nullptr) << size;
  EXPECT_STREQ(visit_containers(bytes.c_str(), bytes.size() + 1, nullptr, nullptr),
               "it goes on after its end");
}

TEST(PortableFormat, WhatPassesAfterAnyFlippedBitIsASortedSetOfItsStatedSize) {
  std::string bytes = serialized_sample();
  int passed = 0;
  for (std::size_t bit = 0; bit<8 * bytes.size(); bit += bit> 800 && bit + 800 < 8 * bytes.size() ? 97 : 1) {
    bytes[bit / 8] ^= static_cast<char>(1U << (bit % 8));
    if (visit_containers(bytes.data(), bytes.size(), nullptr, nullptr) == nullptr) {
      ++passed;
      Bitmap* bitmap = bitmap_new();
      ASSERT_TRUE(bitmap_deserialize(bitmap, bytes.data(), bytes.size()));
      BitmapCursor cursor;
      bitmap_begin(&cursor, bitmap);
      std::int64_t count = 0;
      for (std::int64_t id = 0, last = -1; bitmap_next(&cursor, &id); last = id, ++count)
        ASSERT_LT(last, id) << bit;
      EXPECT_EQ(count, bitmap_cardinality(bitmap)) << bit;
      bitmap_release(bitmap);
    }
    bytes[bit / 8] ^= static_cast<char>(1U << (bit % 8));
  }
  EXPECT_GT(passed, 50);
}

}  // namespace
}  // namespace roost::testing
