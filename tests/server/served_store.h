// The fixture of the server's tests.
#pragma once

#include <gmock/gmock.h>

#include "tests/support/running_server.h"
#include "tests/support/test_store.h"

namespace roost::testing {

inline constexpr const char* count_all = "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }";
inline constexpr const char* insert_one = "INSERT DATA { <urn:s> <urn:p> <urn:o> }";

// Five triples, and a server for them.
class ServedStore : public ::testing::Test {
 protected:
  ServedStore() {
    store_.load_text(":ann a :Person ; :name 'Änn' ; :knows :bob . :bob a :Person ; :name 'Bob' .");
  }

  RunningServer& serve(std::vector<std::string> options = {}, const ProcessOptions& process = {}) {
    options.insert(options.begin(), "serve");
    return server_.emplace(store_.command(std::move(options)), process);
  }

  TestStore store_;
  std::optional<RunningServer> server_;
};

// NOLINTNEXTLINE(readability-identifier-naming): GoogleMock's matchers are named so
MATCHER_P2(Answers, status, text, "") {
  *result_listener << "it is " << arg.status << ": " << arg.body.substr(0, 500);
  return arg.is_whole && arg.status == status && arg.body.find(text) != std::string::npos;
}

}  // namespace roost::testing
