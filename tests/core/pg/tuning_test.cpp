#include "core/embedded/tuning.h"

#include <gmock/gmock.h>

#include "tests/support/temp_folder.h"

namespace roost::testing {
namespace {

constexpr std::int64_t gibibyte = std::int64_t{1} << 30;
constexpr Machine large_machine{64 * gibibyte, 16, 32 * gibibyte};

TEST(Tuning, TheTightestControlGroupLimitCounts) {
  const TempFolder groups;
  groups.write("a/memory.max", "1073741824\n");
  groups.write("a/cpu.max", "max 100000\n");
  groups.write("a/b/memory.max", "max\n");
  groups.write("a/b/cpu.max", "250000 100000\n");
  const Machine limited = within_control_group(large_machine, "0::/a/b\n", groups.path());
  EXPECT_EQ(limited.memory_bytes, gibibyte);
  EXPECT_EQ(limited.cores, 3);
  EXPECT_EQ(within_control_group(large_machine, "0::/\n", groups.path()).memory_bytes, 64 * gibibyte);
}

TEST(Tuning, ReadsVersionOneControlGroups) {
  const TempFolder groups;
  groups.write("memory/memory.limit_in_bytes", "2147483648\n");
  groups.write("cpu,cpuacct/cpu.cfs_quota_us", "200000\n");
  groups.write("cpu,cpuacct/cpu.cfs_period_us", "100000\n");
  const Machine limited =
      within_control_group(large_machine, "5:memory:/box\n4:cpu,cpuacct:/box\n", groups.path());
  EXPECT_EQ(limited.memory_bytes, 2 * gibibyte);
  EXPECT_EQ(limited.cores, 2);
}

TEST(Tuning, FollowsTheMachine) {
  using ::testing::AllOf;
  using ::testing::HasSubstr;
  using ::testing::Not;
  EXPECT_THAT(tuned_settings(large_machine, true),
              AllOf(HasSubstr("shared_buffers = 8192MB"), HasSubstr("lz4"), Not(HasSubstr("sysv"))));
  EXPECT_THAT(tuned_settings({gibibyte / 2, 1, gibibyte / 16}, false),
              AllOf(HasSubstr("shared_buffers = 64MB"), HasSubstr("per_gather = 0"), HasSubstr("sysv"),
                    Not(HasSubstr("lz4"))));
}

}  // namespace
}  // namespace roost::testing
