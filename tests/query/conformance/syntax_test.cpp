#include <gtest/gtest.h>

#include "tests/query/conformance/suite.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

class W3cSparqlSyntax : public ::testing::TestWithParam<SparqlSuite> {};

TEST_P(W3cSparqlSyntax, AcceptsTheValidAndRefusesTheInvalid) {
  SKIP_WITHOUT_SHARED_DATA(GetParam().manifest);
  run_tests(syntax_tests(GetParam()), {}, [](const SparqlTest& test) -> std::string {
    const bool valid = test.kind == SparqlTest::Kind::valid_syntax;
    try {
      if (test.request.ends_with(".ru")) {
        update_of(test);
      } else {
        query_of(test);
      }
    } catch (const sparql::SyntaxError& error) {
      return valid ? error.what() : "";
    }
    return valid ? "" : "was accepted";
  });
}

INSTANTIATE_TEST_SUITE_P(, W3cSparqlSyntax,
                         ::testing::Values(sparql10_suite, query_suite, update_suite, federation_suite),
                         ::testing::PrintToStringParamName());

}  // namespace
}  // namespace roost::testing
