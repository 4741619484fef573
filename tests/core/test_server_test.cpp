#include <gmock/gmock.h>

#include <csignal>
#include <cstdlib>
#include <iostream>

#include "core/pg/connection.h"
#include "tests/support/temp_folder.h"
#include "tests/support/test_database.h"
#include "tests/support/waiting.h"

namespace roost::testing {
namespace {

TEST(TestServer, GivesAnOrdinaryRoleAndDefaultSettings) {
  const TestDatabase database;
  const Rows facts = Connection(database.conninfo())
                         .execute(
                             "SELECT current_setting('is_superuser'), current_setting('wal_level'),"
                             " current_setting('max_locks_per_transaction')");
  EXPECT_EQ(facts.text(0, 0), "off");
  EXPECT_EQ(facts.text(0, 1), "replica");
  EXPECT_EQ(facts.integer(0, 2), 64);
}

TEST(TestServer, IsClearedAwayWhenItsProgramIsKilled) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");  // a new program, with a server of its own
  const TempFolder folder;
  const std::filesystem::path usual = std::filesystem::temp_directory_path();
  setenv("TMPDIR", folder.path().c_str(), 1);
  const auto start_and_die = [] {
    std::cerr << fresh_store_address().conninfo;
    static_cast<void>(std::raise(SIGKILL));
  };
  EXPECT_EXIT(start_and_die(), ::testing::KilledBySignal(SIGKILL), ::testing::HasSubstr(folder.path()));
  setenv("TMPDIR", usual.c_str(), 1);
  EXPECT_TRUE(eventually([&] { return std::filesystem::is_empty(folder.path()); }));
}

}  // namespace
}  // namespace roost::testing
