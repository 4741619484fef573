// What the loader's tests expect of a store, and of a failure.
#pragma once

#include <gmock/gmock.h>

#include "loader/bulk/schema_change.h"
#include "loader/check/check.h"
#include "tests/support/isomorphism.h"
#include "tests/support/test_store.h"

namespace roost::testing {

// The store holds exactly these statements, each once, and passes `roost check`.
inline void expect_holds(TestStore& store, std::vector<Quad> expected) {
  const std::vector<Quad> dumped = store.dump();
  EXPECT_EQ(dataset_difference(expected, dumped), "");
  std::sort(expected.begin(), expected.end());
  EXPECT_EQ(dumped.size(), std::unique(expected.begin(), expected.end()) - expected.begin());
  const CheckReport report = check_store(store.address());
  EXPECT_THAT(report.problems, ::testing::IsEmpty());
  EXPECT_EQ(report.unfinished_note, "");
}

inline void expect_holds(TestStore& store, std::string_view trig) { expect_holds(store, quads_of(trig)); }

inline auto fails_with(const std::string& text) {
  return ::testing::ThrowsMessage<Error>(::testing::HasSubstr(text));
}

}  // namespace roost::testing
