#include <gmock/gmock.h>

#include "tests/support/process.h"
#include "tests/support/test_database.h"

namespace roost::testing {
namespace {

ProcessResult run_psql_with(const std::vector<std::string>& arguments, const ProcessOptions& options = {},
                            const std::string& schema = "rdf") {
  std::vector<std::string> command = {
      "psql", "--db", fresh_store_address().conninfo + " password=sesame", "--schema", schema, "--", "-XAtq"};
  command.insert(command.end(), arguments.begin(), arguments.end());
  return run_roost(command, options);
}

TEST(PsqlCommand, PutsAnySchemaFirstInTheSearchPathAndKeepsTheUsersOptions) {
  const ProcessResult result =
      run_psql_with({},
                    {.input = R"(CREATE SCHEMA "My ""odd"", \ one"; SELECT current_schema(); SHOW work_mem;)",
                     .environment = {{"PGOPTIONS", "-c work_mem=9MB"}}},
                    R"(My "odd", \ one)");
  EXPECT_EQ(result.out, "My \"odd\", \\ one\n9MB\n") << result.err;
}

TEST(PsqlCommand, PassesArgumentsAndStatusThrough) {
  EXPECT_EQ(run_psql_with({"-R", "[a,b]", "-c", "VALUES (1), (2)"}).out, "1[a,b]2\n");
  EXPECT_EQ(run_psql_with({"-R", "", "-F", "stop", "-c", "SELECT 1, 2"}).out, "1stop2\n");
  EXPECT_EQ(run_psql_with({"-v", "ON_ERROR_STOP=1"}, {.input = "SELECT 1 / 0;"}).status, 3);
}

TEST(PsqlCommand, KeepsThePasswordOffItsCommandLine) {
  const std::string shown =
      run_psql_with({}, {.input = "\\! cat /proc/$PPID/cmdline; echo \"[$PGPASSWORD]\""}).out;
  EXPECT_THAT(shown, ::testing::HasSubstr("--dbname="));
  EXPECT_EQ(shown.substr(shown.find("sesame")), "sesame]\n");
}

}  // namespace
}  // namespace roost::testing
