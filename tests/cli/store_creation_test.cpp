#include <gmock/gmock.h>

#include "tests/support/process.h"
#include "tests/support/waiting.h"

namespace roost::testing {
namespace {

// initdb and the server outlive a killed command, so the next one meets them still at work.
TEST(StoreCreation, SurvivesSigkillDuringInitdbAndDuringTheFirstStart) {
  const TempFolder folder;
  const std::string data = folder.write("a.nt", "<http://example.org/a> <http://example.org/p> \"x\" .\n");
  const std::string store = folder / "store";
  for (const char* milestone : {"store/data.new/PG_VERSION", "store/data.new/postmaster.opts"}) {
    Process load({roost_program(), "load", "--store", store, data});
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(folder / milestone) || !load.running(); }));
  }
  const ProcessResult loaded = run_roost({"load", "--store", store, data});
  ASSERT_EQ(loaded.status, 0) << loaded.err;
  EXPECT_EQ(run_roost({"psql", "--store", store, "--", "-XAtc", "SELECT uri FROM thing"}).out,
            "http://example.org/a\n");
}

}  // namespace
}  // namespace roost::testing
