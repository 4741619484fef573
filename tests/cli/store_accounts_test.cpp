#include <gmock/gmock.h>
#include <grp.h>
#include <pwd.h>
#include <unistd.h>

#include "core/embedded/private_store.h"
#include "core/pg/connection.h"
#include "tests/support/process.h"

namespace roost::testing {
namespace {

namespace fs = std::filesystem;

class StoreAccounts : public ::testing::Test {
 protected:
  void SetUp() override {
    if (geteuid() != 0) GTEST_SKIP() << "needs root, to act as two users";
    fs::copy_file(roost_program(), folder_ / "roost");  // the build folder may be closed to others
    fs::permissions(folder_.path(), fs::perms::others_exec, fs::perm_options::add);
    fs::permissions(folder_ / "roost", fs::perms::others_exec, fs::perm_options::add);
  }

  ProcessResult as_nobody(std::vector<std::string> command) const {
    command.insert(command.begin(), {"setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups"});
    return run_process(command, {.folder = folder_.path()});
  }

  TempFolder folder_;
};

TEST_F(StoreAccounts, RootsStoreIsClosedToOthersEvenInAnOpenFolder) {
  const fs::path store = folder_ / "store";
  fs::create_directory(store);
  fs::permissions(store, fs::perms::others_read | fs::perms::others_exec, fs::perm_options::add);
  const StoreAddress address = PrivateStore(store).open_or_create();
  for (const auto& [flag, value] :
       {std::pair<std::string, std::string>{"--store", store}, {"--db", address.conninfo}}) {
    const ProcessResult refused = as_nobody({"./roost", "psql", flag, value, "--", "-Xc", "SELECT 1"});
    EXPECT_NE(refused.status, 0);
    EXPECT_THAT(refused.err, ::testing::HasSubstr("Permission denied"));
  }

  // Variables meant for another server do not divert it.
  const ProcessOptions diverted{
      .environment = {{"PGHOST", folder_.path()}, {"PGPORT", "1"}, {"PGUSER", "x"}}};
  EXPECT_EQ(run_roost({"psql", "--store", store, "--", "-XAtc", "SELECT 1"}, diverted).out, "1\n");
  EXPECT_THAT(run_roost({"stop", "--store", store}).err, ::testing::HasSubstr("has stopped"));
  const ProcessResult again = run_roost({"stop", "--store", store});
  EXPECT_EQ(again.status, 0);
  EXPECT_THAT(again.err, ::testing::HasSubstr("was not running"));
}

TEST_F(StoreAccounts, AnOrdinaryUsersStoreWorksInAClosedHomeAndSurvivesAVisitByRoot) {
  const fs::path home = folder_ / "home";
  fs::create_directory(home);
  fs::permissions(home, fs::perms::owner_all);
  ASSERT_EQ(run_process({"chown", "nobody:nogroup", home}).status, 0);
  const fs::path store = home / std::string(120, 'd');
  const auto create_as_nobody = [&] {
    const passwd* account = getpwnam("nobody");
    if (setgroups(0, nullptr) != 0 || setgid(account->pw_gid) != 0 || setuid(account->pw_uid) != 0) _exit(1);
    Connection(PrivateStore(store).open_or_create().conninfo).execute("CREATE TABLE kept AS SELECT 1");
    _exit(0);
  };
  ASSERT_EXIT(create_as_nobody(), ::testing::ExitedWithCode(0), "");

  const std::string select = "TABLE kept";
  EXPECT_EQ(as_nobody({"./roost", "stop", "--store", store}).status, 0);
  EXPECT_EQ(run_roost({"psql", "--store", store, "--", "-XAtc", select}).out, "1\n");
  EXPECT_EQ(as_nobody({"./roost", "stop", "--store", store}).status, 0);
  EXPECT_EQ(as_nobody({"./roost", "psql", "--store", store, "--", "-XAtc", select}).out, "1\n");
  EXPECT_EQ(run_process({"find", store, "-user", "root"}).out, "");
}

}  // namespace
}  // namespace roost::testing
