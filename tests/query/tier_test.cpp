#include <fmt/core.h>
#include <gmock/gmock.h>

#include "linked/tier/decision_tree.h"
#include "linked/tier/policy.h"
#include "tests/support/process.h"
#include "tests/support/test_database.h"
#include "tests/support/test_store.h"
#include "tests/support/waiting.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;

TEST(DecisionTree, LearnsARuleOfThreeTestsAndNoDeeperOne) {
  std::vector<tier::Example> examples;
  for (unsigned bits = 0; bits < 16; ++bits)
    examples.push_back(
        {{1.0 * (bits & 1U), 1.0 * (bits & 2U), 1.0 * (bits & 4U), 1.0 * (bits & 8U)}, bits % 8 == 7});
  const tier::DecisionTree tree(examples, 3);
  for (const tier::Example& example : examples)
    EXPECT_EQ(tree.chance_of_hot(example.features), example.is_hot ? 1 : 0);
  EXPECT_EQ(tier::DecisionTree(examples, 2).chance_of_hot({1, 2, 4, 8}), 0.5);
}

TEST(TierPolicy, OldReadsFadeAndTheBudgetHolds) {
  const std::vector<tier::Item> items = {{"table", "once", 10, {0, 0, 0, 40}},
                                         {"table", "lately", 10, {6, 0, 0, 0}},
                                         {"table", "large", 100, {9, 9, 9, 9}},
                                         {"table", "never", 1, {0, 0, 0, 0}}};
  EXPECT_THAT(choose_hot(items, 19, tier::Policy::count), ::testing::ElementsAre(false, true, false, false));
}

TEST(TierPolicy, TheTreeLearnsThatItemsTakeTurns) {
  const std::vector<tier::Item> items = {{"table", "just read", 10, {9, 0, 9, 0, 9, 0}},
                                         {"table", "due", 10, {0, 9, 0, 9, 0, 9}}};
  EXPECT_THAT(choose_hot(items, 10, tier::Policy::count), ::testing::ElementsAre(true, false));
  EXPECT_THAT(choose_hot(items, 10, tier::Policy::tree), ::testing::ElementsAre(false, true));
}

TEST(TierCommand, MovesWhatIsReadAndSurvivesBeingKilled) {
  const TestDatabase database;
  TestStore store(database.address());
  const auto run = [&](const std::vector<std::string>& arguments) {
    const ProcessResult result = run_roost(store.command(arguments));
    EXPECT_EQ(result.status, 0) << result.err;
    return result.out;
  };
  std::string local;
  std::string remote;
  for (int at = 0; at < 3000; ++at) local += fmt::format(":b{0} a :Busy . :i{0} a :Idle .\n", at);
  for (int at = 0; at < 3000; ++at) remote += fmt::format(":s{0} :often {0} ; :seldom {0} .\n", at);
  run({"load", store.folder().write("local.ttl", with_prefixes(local))});
  run({"source", "add", store.folder().write("remote.ttl", with_prefixes(remote))});
  std::vector<std::string> tier = {"tier", "--hot", "fast one", "--cold", "slow", "--budget", "1"};
  EXPECT_THAT(run_roost(store.command(tier)).err, HasSubstr("CREATE TABLESPACE \"fast one\""));
  Connection superuser(database.superuser_conninfo());
  for (const Sql& statement : std::vector<Sql>{
           "SET allow_in_place_tablespaces = on", "CREATE TABLESPACE \"fast one\" LOCATION ''",
           "CREATE TABLESPACE slow LOCATION ''", "GRANT CREATE ON TABLESPACE \"fast one\", slow TO PUBLIC"})
    superuser.execute(statement);
  const auto place_of = [&](const std::string& table) {
    return store.sql(
        "SELECT spcname FROM pg_class c JOIN pg_tablespace t ON t.oid = reltablespace WHERE c.oid = '" +
        table + "'::regclass");
  };
  {
    const Transaction holding(superuser, "BEGIN; LOCK rdf.idle IN ACCESS SHARE MODE");
    std::vector<std::string> command = store.command(tier);
    command.insert(command.begin(), roost_program());
    const Process killed(command);
    EXPECT_TRUE(eventually([&] { return place_of("busy") == "slow"; }));
  }
  run({"check"});
  run(tier);
  EXPECT_EQ(place_of("idle"), "slow");

  const std::vector<std::string> ask = {"query", "--linked", "--format", "csv",
                                        "SELECT ?v { :s7 :often ?v }"};
  for (int time = 0; time < 3; ++time) run(ask);
  for (int time = 0; time < 200; ++time) store.sql("SELECT count(uri) FROM busy");
  store.sql("SELECT pg_stat_force_next_flush()");
  tier.back() = "2M";
  std::vector<std::string> dry = tier;
  dry.emplace_back("--dry-run");
  EXPECT_THAT(run(dry), ::testing::ContainsRegex("bucket\t[12]\t[0-9]+\tfast one\n.*table\tbusy\t"));
  EXPECT_EQ(place_of("busy"), "slow");
  run(tier);
  EXPECT_EQ(place_of("busy") + ", " + place_of("roost_bucket_hot") + ", " + place_of("roost_bucket_cold"),
            "fast one, fast one, slow");
  EXPECT_EQ(store.sql("SELECT hot, count(*) FROM roost_bucket_tree GROUP BY 1 ORDER BY 1"), "f|1\nt|1");
  EXPECT_EQ(run(ask), "v\r\n7\r\n");
  run({"check"});
}

}  // namespace
}  // namespace roost::testing
