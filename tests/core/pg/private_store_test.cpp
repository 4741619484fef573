#include "core/embedded/private_store.h"

#include <fcntl.h>
#include <gmock/gmock.h>
#include <sys/file.h>
#include <unistd.h>

#include <csignal>
#include <fstream>
#include <future>

#include "core/embedded/cluster.h"
#include "core/embedded/file_handle.h"
#include "core/pg/connection.h"
#include "tests/support/process.h"
#include "tests/support/waiting.h"

namespace roost::testing {
namespace {

namespace fs = std::filesystem;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

std::string ask_store(const fs::path& store, const Sql& select) {
  return std::string(Connection(PrivateStore(store).open().conninfo).execute(select).text(0, 0));
}

pid_t server_of(const fs::path& store) { return std::stoi(read_file(store / "data/postmaster.pid")); }

// Creating a store takes a second, so these tests share one, and each leaves it usable.
class PrivateStoreTest : public ::testing::Test {
 protected:
  static const TempFolder& home() {
    static const TempFolder folder;
    return folder;
  }

  void SetUp() override {
    Connection(PrivateStore(store_).open_or_create().conninfo)
        .execute("CREATE TABLE IF NOT EXISTS kept AS SELECT 'safe' AS word");
  }

  static std::string kept_word(const fs::path& store) { return ask_store(store, "SELECT word FROM kept"); }

  fs::path store_ = home() / "store";
};

TEST_F(PrivateStoreTest, IsTunedDurableAndPrivate) {
  for (const auto& [name, value] : {std::pair{"fsync", "on"},
                                    {"synchronous_commit", "on"},
                                    {"full_page_writes", "on"},
                                    {"wal_level", "minimal"},
                                    {"default_toast_compression", "lz4"},
                                    {"listen_addresses", ""}}) {
    EXPECT_EQ(ask_store(store_, format_sql("SHOW {}", Identifier(name))), value) << name;
  }
  EXPECT_EQ(ask_store(store_, "SELECT upper('é') || ('B' < 'a')"), "Étrue");
  for (const char* path : {".", "data", "data/.s.PGSQL.5432", "scratch"}) {
    EXPECT_EQ(fs::status(store_ / path).permissions(), fs::perms::owner_all) << path;
  }
  EXPECT_EQ(PrivateStore(store_).open().scratch, store_ / "scratch");
}

TEST_F(PrivateStoreTest, StopsOnceAndStartsOnDemandWithTheUsersSettings) {
  EXPECT_TRUE(PrivateStore(store_).stop());
  EXPECT_FALSE(PrivateStore(store_).stop());
  const std::string settings = read_file(store_ / "data/postgresql.conf");
  std::ofstream(store_ / "data/postgresql.conf") << settings << "work_mem = lots\n";
  EXPECT_THAT([&] { PrivateStore(store_).open(); },
              ThrowsMessage<Error>(
                  ::testing::AllOf(HasSubstr("work_mem"), HasSubstr(store_ / "data/postgresql.conf"))));
  std::ofstream(store_ / "data/postgresql.conf") << settings << "work_mem = 11MB\n";
  EXPECT_EQ(ask_store(store_, "SHOW work_mem"), "11MB");
}

TEST_F(PrivateStoreTest, TheServerKeepsNoneOfOurFilesNorOurTerminal) {
  PrivateStore(store_).stop();
  const fs::path file = home().write("lock", "");
  {
    const FileHandle inheritable(open(file.c_str(), O_RDONLY));
    inheritable.lock(LOCK_EX);
    PrivateStore(store_).open();
  }
  EXPECT_TRUE(FileHandle(file, O_RDONLY).try_lock(LOCK_EX));
  EXPECT_NE(getsid(server_of(store_)), getsid(0));
}

TEST_F(PrivateStoreTest, RecoversFromAKilledServer) {
  const pid_t server = server_of(store_);
  kill(server, SIGKILL);
  ASSERT_TRUE(eventually([&] { return !Cluster(store_ / "data").accepts_connections(); }));
  EXPECT_EQ(kept_word(store_), "safe");
  EXPECT_NE(server_of(store_), server);
}

TEST_F(PrivateStoreTest, IgnoresAPidFileWhoseNumberAnotherProcessNowHas) {
  std::string stale = read_file(store_ / "data/postmaster.pid");
  PrivateStore(store_).stop();
  Process bystander({"sleep", "600"});
  stale.replace(0, stale.find('\n'), std::to_string(bystander.pid()));
  for (const char* file : {"data/postmaster.pid", "data/.s.PGSQL.5432.lock"})
    std::ofstream(store_ / file) << stale;
  EXPECT_FALSE(PrivateStore(store_).stop());
  EXPECT_EQ(kept_word(store_), "safe");
  EXPECT_TRUE(bystander.running());
}

TEST_F(PrivateStoreTest, RestartsWhenItsSocketHasVanished) {
  ASSERT_TRUE(fs::remove(store_ / "data/.s.PGSQL.5432"));
  EXPECT_EQ(kept_word(store_), "safe");
}

TEST_F(PrivateStoreTest, CanBeMovedRunningOrStopped) {
  const fs::path moved = home() / "with, a comma";
  fs::rename(store_, moved);
  EXPECT_EQ(kept_word(moved), "safe");
  EXPECT_TRUE(PrivateStore(moved).stop());
  fs::rename(moved, store_);
  EXPECT_EQ(kept_word(store_), "safe");
}

TEST_F(PrivateStoreTest, ACopyIsAStoreOfItsOwn) {
  PrivateStore(store_).stop();
  const TempFolder elsewhere;
  ASSERT_EQ(run_process({"cp", "-r", "--no-preserve=all", store_, elsewhere / "copy"}).status, 0);
  Connection(PrivateStore(elsewhere / "copy").open().conninfo).execute("UPDATE kept SET word = 'changed'");
  EXPECT_EQ(kept_word(store_), "safe");
}

TEST_F(PrivateStoreTest, NamesThePackageOfItsOwnVersionWhenThatIsMissing) {
  const TempFolder old_store;
  old_store.write("ROOST_STORE", "");
  old_store.write("data/PG_VERSION", "99\n");
  EXPECT_THAT([&] { PrivateStore(old_store.path()).open(); },
              ThrowsMessage<Error>(HasSubstr("apt install postgresql-99")));
}

TEST(PrivateStoreCreation, WorksAtOnceFromSeveralCallersInADeepClosedOddlyNamedFolder) {
  const TempFolder home;
  fs::permissions(home.path(), fs::perms::owner_all);
  const fs::path store = home / "it's a \"$dir\" \\ é" / std::string(120, 'd') / "store";
  const auto start_time = [&] {
    Connection db(PrivateStore(store).open_or_create().conninfo);
    return std::string(db.execute("SELECT pg_postmaster_start_time()").text(0, 0));
  };
  auto second = std::async(std::launch::async, start_time);
  auto third = std::async(std::launch::async, start_time);
  const std::string first = start_time();
  EXPECT_EQ(second.get(), first);
  EXPECT_EQ(third.get(), first);
  EXPECT_EQ(fs::status(home.path()).permissions(), fs::perms::owner_all);
}

TEST(PrivateStoreCreation, StartsOverAfterAnInterruptedOne) {
  const TempFolder store;
  store.write("ROOST_STORE", "");
  store.write("data.new/global/pg_control", "half written");
  EXPECT_THAT([&] { PrivateStore(store.path()).open(); },
              ThrowsMessage<Error>(HasSubstr("there is no store")));
  PrivateStore(store.path()).open_or_create();
  EXPECT_EQ(ask_store(store.path(), "SELECT current_database()"), "roost");
  EXPECT_FALSE(fs::exists(store / "data.new"));
}

TEST(PrivateStoreCreation, LeavesOtherFoldersAndFilesAlone) {
  const TempFolder folder;
  const fs::path file = folder.write("data/notes.txt", "mine");
  const fs::perms before = fs::status(folder.path()).permissions();
  EXPECT_THAT([&] { PrivateStore(folder.path()).open_or_create(); },
              ThrowsMessage<Error>(HasSubstr("is not a Roost store")));
  EXPECT_THAT([&] { PrivateStore(file).open_or_create(); },
              ThrowsMessage<Error>(HasSubstr("cannot create the store")));
  EXPECT_THROW(PrivateStore(folder / "absent").open(), Error);
  EXPECT_THROW(PrivateStore(folder.path()).stop(), Error);
  EXPECT_EQ(std::distance(fs::recursive_directory_iterator(folder.path()), {}), 2);
  EXPECT_EQ(fs::status(folder.path()).permissions(), before);
  EXPECT_EQ(read_file(file), "mine");
}

}  // namespace
}  // namespace roost::testing
