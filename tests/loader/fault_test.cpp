#include <fmt/core.h>

#include <chrono>
#include <fstream>
#include <random>
#include <thread>

#include "core/embedded/private_store.h"
#include "loader/check/status.h"
#include "tests/loader/store_expectations.h"
#include "tests/support/process.h"
#include "tests/support/test_database.h"

namespace roost::testing {
namespace {

using Clock = std::chrono::steady_clock;

// Subjects come back after a while with more values and another class; some are blank nodes.
std::string returning_subjects(int first, int count) {
  std::string turtle;
  for (int number = first; number < first + count; ++number) {
    const std::string subject = fmt::format("{}:s{}", number % 7 == 0 ? "_" : "", number);
    turtle +=
        fmt::format("{0} a :A ; :n {1} ; :link :s{2} , :s{3} .\n", subject, number, number / 2, number / 3);
    if (number % 3 == 0)
      turtle += fmt::format(":s{0} a :B ; :note 'n{1}'@en .\n", number - count / 3, number);
  }
  return turtle;
}

// The dump with each blank node named after its :n, which is quicker to compare than isomorphism.
std::multiset<std::string> fingerprint(TestStore& store) {
  std::multiset<std::string> lines;
  for (const Quad& quad : store.dump(DumpScope::entailed)) {
    const std::string& subject = quad.subject.value;
    lines.insert(subject.substr(subject.rfind('_') + 1) + quad.predicate.value + quad.object.value);
  }
  return lines;
}

enum class Fault : std::uint8_t { kill, interrupt, lost_connection, server_crash };

class Faults : public ::testing::TestWithParam<Fault> {
 protected:
  StoreAddress new_store(const std::string& schema) {
    StoreAddress address = GetParam() == Fault::server_crash ? server_.open_or_create() : database_.address();
    address.schema = schema;
    return address;
  }

  void strike(Process& loader, const StoreAddress& address) {
    if (GetParam() == Fault::kill || GetParam() == Fault::interrupt)
      return loader.kill(GetParam() == Fault::kill ? SIGKILL : SIGINT);
    if (GetParam() == Fault::lost_connection) {
      Connection(address.conninfo)
          .execute(
              "SELECT pg_terminate_backend(pid) FROM pg_stat_activity "
              "WHERE datname = current_database() AND usename = current_user AND pid <> pg_backend_pid()");
      return;
    }
    pid_t postmaster = 0;
    std::ifstream(folder_ / "store/data/postmaster.pid") >> postmaster;
    ASSERT_GT(postmaster, 1);
    kill(postmaster, SIGQUIT);  // every process exits at once, and the next start recovers from the log
    while (std::filesystem::exists(folder_ / "store/data/postmaster.pid"))
      std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }

  static std::vector<std::string> load_command(const StoreAddress& address,
                                               const std::filesystem::path& file) {
    return {roost_program(), "load", "--db", address.conninfo, "--schema", address.schema, "--memory", "300K",
            "--cache",       "64K",  file};
  }

  TempFolder folder_;
  TestDatabase database_;
  PrivateStore server_{folder_ / "store"};
};

// The clock only picks the moments; what is asserted holds for any of them.
TEST_P(Faults, AtRandomMomentsEndInTheDataOfAnUndisturbedLoad) {
  const std::vector files = {folder_.write("first.ttl", with_prefixes(returning_subjects(0, 11000))),
                             folder_.write("later.ttl", with_prefixes(returning_subjects(10000, 4000)))};
  for (const char* schema : {"undisturbed", "disturbed"}) {
    if (GetParam() != Fault::kill) break;  // one kind of fault meets inference too
    TestStore store(new_store(schema));
    store.change_schema({.ontology = ontology_of(
                             ":link rdfs:subPropertyOf :near . :near rdfs:range :C . :n a rdf:Property .")});
    store.infer();
  }
  std::mt19937 random(static_cast<unsigned>(GetParam()));
  for (const std::filesystem::path& file : files) {
    const Clock::time_point start = Clock::now();
    ASSERT_EQ(run_process(load_command(new_store("undisturbed"), file)).status, 0);
    const Clock::duration whole = Clock::now() - start;

    for (int attempt = 1; attempt <= 3; ++attempt) {
      Process loader(load_command(new_store("disturbed"), file));
      std::this_thread::sleep_for(whole * (attempt * 25 - 10 + random() % 25) / 100);
      strike(loader, new_store("disturbed"));
      loader.wait();
    }
    const ProcessResult resumed = run_process(load_command(new_store("disturbed"), file));
    ASSERT_EQ(resumed.status, 0) << resumed.err;
  }
  TestStore undisturbed(new_store("undisturbed"));
  TestStore disturbed(new_store("disturbed"));
  EXPECT_TRUE(fingerprint(disturbed) == fingerprint(undisturbed));
  const CheckReport report = check_store(disturbed.address());
  EXPECT_THAT(report.problems, ::testing::IsEmpty());
  EXPECT_EQ(report.unfinished_note, "");
}

INSTANTIATE_TEST_SUITE_P(Kinds, Faults,
                         ::testing::Values(Fault::kill, Fault::interrupt, Fault::lost_connection,
                                           Fault::server_crash));

// A full disk, as the server reports it, at the commit that would enter each phase.
class FirstLoadStoppedBefore : public ::testing::TestWithParam<std::string> {};

TEST_P(FirstLoadStoppedBefore, IsUnfinishedUntilRepeated) {
  TestStore store;
  store.load_text("");
  store.sql(
      fmt::format("CREATE FUNCTION stop() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END'; "
                  "CREATE TRIGGER stop BEFORE UPDATE ON roost_store FOR EACH ROW WHEN (NEW.phase = '{}') "
                  "EXECUTE FUNCTION stop()",
                  GetParam()));
  const std::filesystem::path file =
      store.folder().write("data.ttl", with_prefixes(returning_subjects(0, 11000)));
  EXPECT_THAT([&] { store.load_files({file}); }, fails_with("unfinished"));
  for (const std::vector<std::string>& command :
       {std::vector<std::string>{"status"}, {"match", ":s1", "*", "*"}, {"query", "ASK {}"}}) {
    const ProcessResult result = run_roost(store.command(command));
    EXPECT_THAT(result.out + result.err, ::testing::HasSubstr("load is unfinished")) << command.front();
  }

  store.sql("DROP FUNCTION stop CASCADE");
  EXPECT_EQ(store.load_files({file}).read.resumed > 0, GetParam() == "ready");
  TestStore undisturbed;
  undisturbed.load_files({file});
  EXPECT_TRUE(fingerprint(store) == fingerprint(undisturbed));
  EXPECT_THAT(check_store(store.address()).problems, ::testing::IsEmpty());
  EXPECT_THAT(read_status(store.connection(), store.address().schema).unfinished_inputs,
              ::testing::IsEmpty());
  EXPECT_EQ(
      store.sql("SELECT count(*) > 0 FROM pg_stats WHERE schemaname = current_schema AND tablename = 'link'"),
      "t");
}

INSTANTIATE_TEST_SUITE_P(Phases, FirstLoadStoppedBefore, ::testing::Values("filling", "indexing", "ready"));

TEST(Backup, ByPgDumpGivesAStoreThatQueriesAndLoads) {
  const TestDatabase source_database;
  TestStore source(source_database.address());
  const std::string data = returning_subjects(0, 30) +
                           fmt::format(":g {{ :s1 :n 1 }} :s1 :long '{0}', '{0}!' .", std::string(3000, 'x'));
  const std::filesystem::path file = source.folder().write("data.trig", with_prefixes(data));
  source.options.multi = MultiMode::array;
  source.load_files({file});
  const ProcessResult backup = run_process({"pg_dump", "--no-owner", source_database.conninfo()});
  ASSERT_EQ(backup.status, 0) << backup.err;

  const TempFolder other_server;
  TestStore copy(PrivateStore(other_server / "store").open_or_create());
  const ProcessResult restore =
      run_process({"psql", "-Xq", "-v", "ON_ERROR_STOP=1", copy.address().conninfo}, {.input = backup.out});
  ASSERT_EQ(restore.status, 0) << restore.err;
  EXPECT_EQ(copy.load_files({file}).added, 0U);
  copy.load_text(":s1 a :C ; :fresh 1 .");
  expect_holds(copy, data + ":s1 a :C ; :fresh 1 .");
}

}  // namespace
}  // namespace roost::testing
