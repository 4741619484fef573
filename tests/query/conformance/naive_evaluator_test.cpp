#include <gtest/gtest.h>

#include "tests/query/conformance/query_check.h"
#include "tests/query/naive/evaluator.h"
#include "tests/query/naive/functions.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

class W3cNaiveEvaluator : public ::testing::TestWithParam<SparqlSuite> {};

// The differential test trusts the naive evaluator, so that has to pass the tests that it covers.
TEST_P(W3cNaiveEvaluator, PassesTheTestsThatItCovers) {
  SKIP_WITHOUT_SHARED_DATA(GetParam().manifest);
  std::size_t uncovered = 0;
  run_tests(evaluation_tests(GetParam()), contradictory_query_tests(),
            [&](const SparqlTest& test) -> std::string {
              try {
                return check_query_test(test, [&](const sparql::Query& query, sparql::ResultSink& sink) {
                  replay(naive::evaluate(query, quads_in(test.data)).answer, sink);
                });
              } catch (const naive::Uncovered&) {
                ++uncovered;
                return "";
              }
            });
  RecordProperty("uncovered", static_cast<int>(uncovered));
  EXPECT_LE(uncovered, GetParam().evaluation_tests / 6);
}

INSTANTIATE_TEST_SUITE_P(, W3cNaiveEvaluator, ::testing::Values(sparql10_suite, query_suite, results_suite),
                         ::testing::PrintToStringParamName());

}  // namespace
}  // namespace roost::testing
