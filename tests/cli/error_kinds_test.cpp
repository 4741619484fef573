#include <gmock/gmock.h>

#include "tests/support/failing_writes.h"
#include "tests/support/process.h"

namespace roost::testing {
namespace {

TEST(ExitStatus, IsOneForEachKindOfErrorAndTwoForWrongUsage) {
  TestStore store;
  const auto status_of = [&](std::vector<std::string> arguments) {
    return run_roost(store.command(std::move(arguments))).status;
  };
  EXPECT_EQ(status_of({"status"}), 1);
  store.load_text(":ann :name 'Ann' .");
  EXPECT_EQ(status_of({"status"}), 0);
  EXPECT_EQ(status_of({"query", "SELECT {"}), 1);
  EXPECT_EQ(status_of({"query"}), 2);
  EXPECT_EQ(status_of({"stop"}), 2);
  for (const std::string condition : {"undefined_object", "check_violation", "program_limit_exceeded",
                                      "query_canceled", "disk_full", "data_corrupted"}) {
    fail_writes(store, condition);
    const ProcessResult result = run_roost(store.command({"update", "INSERT DATA { <urn:s> <urn:p> 1 }"}));
    EXPECT_EQ(result.status, 1) << condition;
    EXPECT_THAT(result.err,
                ::testing::AllOf(::testing::StartsWith("roost: "), ::testing::HasSubstr(condition)));
  }
}

}  // namespace
}  // namespace roost::testing
