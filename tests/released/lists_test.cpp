// Whatever a release has offered stays as it is. The program may offer more.
#include <gmock/gmock.h>

#include <set>
#include <sstream>

#include "tests/support/extension.h"
#include "tests/support/process.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

std::set<std::string> facts_in(const std::string& text) {
  std::istringstream lines(text);
  std::set<std::string> facts;
  for (std::string line; std::getline(lines, line);) facts.insert(line);
  return facts;
}

void expect_still_offered(const std::string& part) {
  const TempFolder folder;
  const ProcessResult now = run_process({"/usr/bin/python3", "-B", source_path("tests/released/describe.py"),
                                         part, roost_program(), folder.path()});
  ASSERT_EQ(now.status, 0) << now.err;
  const std::set<std::string> offered = facts_in(now.out);
  const std::set<std::string> released = facts_in(read_file(source_path("tests/released/" + part + ".txt")));
  ASSERT_FALSE(released.empty());
  for (const std::string& fact : released) EXPECT_TRUE(offered.contains(fact)) << "gone or changed: " << fact;
}

TEST(Released, CommandsAndFlagsStay) { expect_still_offered("commands"); }

TEST(Released, RoutesStay) { expect_still_offered("routes"); }

TEST(Released, FunctionsOfAStoreStay) { expect_still_offered("store_functions"); }

TEST(Released, FunctionsOfTheExtensionStay) {
  SKIP_WITHOUT_EXTENSION();
  expect_still_offered("extension_functions");
}

}  // namespace
}  // namespace roost::testing
