// To run a part: ROOST_W3C_ONLY=aggregates/ query_tests --gtest_filter='W3cSparqlQuery*Query11Tables'
#include <gtest/gtest.h>

#include "tests/query/conformance/query_check.h"
#include "tests/query/layouts.h"
#include "tests/support/isomorphism.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

// The suites assume no entailment.
constexpr sparql::QueryOptions simple_entailment{.asserted = true};

using SuiteInLayout = std::tuple<SparqlSuite, Layout>;

std::string suite_and_layout(const ::testing::TestParamInfo<SuiteInLayout>& info) {
  return std::string(std::get<SparqlSuite>(info.param).name) + name_of(std::get<Layout>(info.param));
}

class W3cSparqlEvaluation : public ::testing::TestWithParam<SuiteInLayout> {
 protected:
  static const SparqlSuite& suite() { return std::get<SparqlSuite>(GetParam()); }

  TestStore& store_for(const SparqlTest& test) {
    if (!store_ || loaded_ != test.data) {
      store_ = store_in_layout(std::get<Layout>(GetParam()), quads_in(test.data));
      loaded_ = test.data;
    }
    return *store_;
  }

 private:
  std::unique_ptr<TestStore> store_;
  std::vector<GraphFile> loaded_;
};

class W3cSparqlQuery : public W3cSparqlEvaluation {};
class W3cSparqlUpdate : public W3cSparqlEvaluation {};

TEST_P(W3cSparqlQuery, DISABLED_GivesTheExpectedResults) {
  SKIP_WITHOUT_SHARED_DATA(suite().manifest);
  run_tests(evaluation_tests(suite()), contradictory_query_tests(), [&](const SparqlTest& test) {
    TestStore& store = store_for(test);
    return check_query_test(test, [&](const sparql::Query& query, sparql::ResultSink& sink) {
      run_query(store, query, simple_entailment, sink);
    });
  });
}

TEST_P(W3cSparqlUpdate, LeavesTheExpectedData) {
  SKIP_WITHOUT_SHARED_DATA(suite().manifest);
  run_tests(evaluation_tests(suite()), {}, [&](const SparqlTest& test) {
    TestStore& store = store_for(test);
    // Never committed, so that the next test with the same data can use the store.
    StoreEditor editor(store.connection(), store.address(), nullptr, {});
    sparql::apply_update(update_of(test), editor, store.connection(), simple_entailment);
    return dataset_difference(quads_in(test.data_after), dump_of(store.connection(), editor.mapping()));
  });
}

INSTANTIATE_TEST_SUITE_P(, W3cSparqlQuery,
                         ::testing::Combine(::testing::Values(sparql10_suite, query_suite, results_suite),
                                            ::testing::Values(Layout::tables, Layout::overflow)),
                         suite_and_layout);
INSTANTIATE_TEST_SUITE_P(, W3cSparqlUpdate,
                         ::testing::Combine(::testing::Values(update_suite),
                                            ::testing::Values(Layout::tables, Layout::overflow)),
                         suite_and_layout);

}  // namespace
}  // namespace roost::testing
