// Runs the tests that are written in Python, each against a server of its own.
#include "tests/server/served_store.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

void expect_script_passes(const std::string& script, const RunningServer& server) {
  // Debian's packages are for Debian's interpreter.
  const ProcessResult result =
      run_process({"/usr/bin/python3", "-B", source_path("tests/server/" + script), "-v"},
                  {.environment = {{"ROOST_URL", server.url()}, {"no_proxy", "*"}}});
  EXPECT_EQ(result.status, 0) << result.out << result.err;
}

using Clients = ServedStore;

TEST_F(Clients, SparqlWrapperAndRdflibWork) { expect_script_passes("clients.py", serve({"--writable"})); }

TEST_F(Clients, CurlWorks) {
  const RunningServer& server = serve({"--writable"});
  const auto curl = [](std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"curl", "--noproxy", "*", "--fail"});
    const ProcessResult result = run_process(arguments);
    EXPECT_EQ(result.status, 0) << result.err;
    return result.out;
  };
  curl({"-T", store_.folder().write("one.ttl", "<urn:s> <urn:p> 1 ."), "-H", "Content-Type: text/turtle",
        server.url("/store?default")});
  curl({"--data-urlencode", std::string("update=") + insert_one, server.url("/sparql")});
  EXPECT_EQ(curl({"-H", "Accept: text/csv", "--data-urlencode", std::string("query=") + count_all,
                  server.url("/sparql")}),
            "n\r\n2\r\n");
}

TEST(Workbench, WorksInChromium) {
  const TestStore store;
  expect_script_passes("workbench.py", RunningServer(store.command({"serve", "--writable"})));
}

}  // namespace
}  // namespace roost::testing
