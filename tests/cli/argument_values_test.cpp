#include "cli/argument_values.h"

#include <gmock/gmock.h>

#include "core/error.h"

namespace roost::testing {
namespace {

TEST(ArgumentValues, Sizes) {
  EXPECT_EQ(parse_size_argument("--memory", "4096"), 4096);
  EXPECT_EQ(parse_size_argument("--memory", "64k"), 65536);
  EXPECT_EQ(parse_size_argument("--memory", "256MiB"), 268435456);
  EXPECT_EQ(parse_size_argument("--memory", "1.5GB"), 1610612736);
  for (const char* bad : {"", "G", "0", "-1G", "1X", "1GG", "1..5G", "1e3", "99999999T"}) {
    EXPECT_THROW(parse_size_argument("--memory", bad), UsageError) << bad;
  }
}

TEST(ArgumentValues, IntegersAndSeconds) {
  EXPECT_EQ(parse_integer_argument("--jobs", "010", 1, 10), 10);
  for (const char* bad : {"", "0", "11", "2.5", "2x", "99999999999999999999"}) {
    EXPECT_THROW(parse_integer_argument("--jobs", bad, 1, 10), UsageError) << bad;
  }
  EXPECT_EQ(parse_seconds_argument("--timeout", "0.25"), 0.25);
  for (const char* bad : {"", "0", "-1", "inf", "nan", "5s"}) {
    EXPECT_THROW(parse_seconds_argument("--timeout", bad), UsageError) << bad;
  }
}

}  // namespace
}  // namespace roost::testing
