#include <gmock/gmock.h>

#include "tests/support/process.h"
#include "tests/support/test_database.h"

namespace roost::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::StartsWith;

void expect_refusal(const ProcessResult& result, int status, const std::string& words) {
  EXPECT_EQ(result.status, status) << result.err;
  EXPECT_EQ(result.out, "");
  EXPECT_THAT(result.err, AllOf(StartsWith("roost: "), HasSubstr(words)));
}

TEST(CommandLine, HelpAndVersionGoToStdout) {
  const ProcessResult version = run_roost({"--version"});
  EXPECT_EQ(version.status, 0);
  EXPECT_THAT(version.out, ::testing::MatchesRegex("roost [0-9]+\\.[0-9]+\\.[0-9]+\n"));
  EXPECT_THAT(run_roost({"--help"}).out, AllOf(HasSubstr("psql"), HasSubstr("stop")));
  EXPECT_THAT(run_roost({"stop", "--help"}).out, HasSubstr("--store DIR"));
}

TEST(CommandLine, WrongUsageIsStatusTwo) {
  expect_refusal(run_roost({}), 2, "name a command");
  expect_refusal(run_roost({"perch"}), 2, "no command 'perch'");
  expect_refusal(run_roost({"stop", "--fast"}), 2, "roost stop --help");
  expect_refusal(run_roost({"stop", "--store"}), 2, "--store");
  expect_refusal(run_roost({"stop", "--store", ""}), 2, "--store needs");
  expect_refusal(run_roost({"--store", "a", "stop", "--store", "b"}), 2, "twice");
  expect_refusal(run_roost({"--store", "a", "stop", "--db", "b"}), 2, "Give one of them");
  expect_refusal(run_roost({"stop"}, {.environment = {{"ROOST_STORE", "a"}, {"ROOST_DB", "b"}}}), 2,
                 "both set");
  expect_refusal(run_roost({"stop", "--db", "b"}), 2, "private store");
  expect_refusal(run_roost({"stop", "--schema", std::string(64, 's')}), 2, "63 bytes");
  expect_refusal(run_roost({"stop", "--schema", "pg_mine"}), 2, "keeps this name");
}

TEST(CommandLine, AnUnquotedConnectionStringDoesNotShowItsPassword) {
  const ProcessResult result = run_roost({"stop", "--db", "dbname=books", "password=sesame"});
  expect_refusal(result, 2, "quotes");
  EXPECT_THAT(result.err, ::testing::Not(HasSubstr("sesame")));
}

TEST(CommandLine, AFlagBeatsAVariableWhichBeatsTheDefault) {
  const TempFolder here;
  const auto run = [&](const std::vector<std::string>& words, std::map<std::string, std::string> variables) {
    return run_roost(words, {.environment = std::move(variables), .folder = here.path()});
  };
  expect_refusal(run({"psql"}, {}), 1, "no store in roost-store. Create one with `roost load");
  expect_refusal(run({"psql"}, {{"ROOST_STORE", "a"}}), 1, "no store in a.");
  expect_refusal(run({"--store", "b", "psql"}, {{"ROOST_STORE", "a"}}), 1, "no store in b.");
  expect_refusal(run({"stop", "--store=c"}, {{"ROOST_DB", "a"}}), 1, "no store in c.");
  const std::string conninfo = fresh_store_address().conninfo;
  EXPECT_EQ(run({"psql", "--", "-XAtc", "SELECT 1"}, {{"ROOST_DB", conninfo}}).out, "1\n");
  EXPECT_EQ(run({"--db", conninfo, "psql", "--", "-XAtc", "SELECT 2"}, {{"ROOST_STORE", "a"}}).out, "2\n");
  EXPECT_TRUE(std::filesystem::is_empty(here.path()));
}

TEST(CommandLine, AFailedWriteIsStatusOne) {
  expect_refusal(run_process({"sh", "-c", R"("$0" --help >/dev/full)", roost_program()}), 1, "No space left");
  expect_refusal(run_process({"sh", "-c", R"("$0" --help >&-)", roost_program()}), 1, "standard output");
}

TEST(CommandLine, AClosedPipeEndsItQuietlyEvenIfTheCallerIgnoresThat) {
  const ProcessResult result =
      run_process({"bash", "-c", R"(trap '' PIPE; exec > >(:); wait $!; "$0" --help)", roost_program()});
  EXPECT_EQ(result.status, 128 + SIGPIPE);
  EXPECT_EQ(result.err, "");
}

}  // namespace
}  // namespace roost::testing
