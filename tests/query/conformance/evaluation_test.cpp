// To run a part: ROOST_W3C_ONLY=aggregates/ query_tests --gtest_filter='W3cSparqlQuery*Query11Tables'
#include <gtest/gtest.h>

#include <algorithm>
#include <future>

#include "tests/query/conformance/query_check.h"
#include "tests/query/layouts.h"
#include "tests/support/extension.h"
#include "tests/support/isomorphism.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

// The suites assume no entailment.
const sparql::QueryOptions simple_entailment{.asserted = true};

using SuiteInLayout = std::tuple<SparqlSuite, Layout>;

std::string suite_and_layout(const ::testing::TestParamInfo<SuiteInLayout>& info) {
  return std::string(std::get<SparqlSuite>(info.param).name) + name_of(std::get<Layout>(info.param));
}

using Check = std::function<std::string(const SparqlTest&, TestStore&)>;

// Has a database of its own, since making a store slows down as a database fills with them. Each test runs
// without the extension, and then with it.
void run_part(const std::vector<SparqlTest>& tests, Layout layout,
              std::span<const ToleratedFailure> tolerated, const Check& check) {
  const TestDatabase database;
  Connection superuser(database.superuser_conninfo());
  int stores = 0;
  std::unique_ptr<TestStore> store;
  std::vector<GraphFile> loaded;
  run_tests(tests, tolerated, [&](const SparqlTest& test) {
    if (!store || loaded != test.data) {
      StoreAddress address = database.address();
      address.schema += std::to_string(++stores);
      store = store_in_layout(layout, quads_in(test.data), address);
      loaded = test.data;
    }
    std::string fault = check(test, *store);
    if (!fault.empty() || !extension_is_built()) return fault;
    superuser.execute("CREATE EXTENSION IF NOT EXISTS roost; GRANT USAGE ON SCHEMA roost TO public");
    fault = check(test, *store);
    superuser.execute("REVOKE USAGE ON SCHEMA roost FROM public");
    return fault.empty() ? fault : "with the extension: " + fault;
  });
}

void run_in_parts(const SuiteInLayout& suite, std::span<const ToleratedFailure> tolerated,
                  const Check& check) {
  constexpr std::ptrdiff_t tests_in_a_part = 60;
  const std::vector<SparqlTest> tests = evaluation_tests(std::get<SparqlSuite>(suite));
  std::vector<std::future<void>> parts;
  for (auto start = tests.begin(); start != tests.end();) {
    const auto end = start + std::min(tests_in_a_part, tests.end() - start);
    parts.push_back(std::async(std::launch::async, run_part, std::vector(start, end), std::get<Layout>(suite),
                               tolerated, check));
    start = end;
  }
  for (std::future<void>& part : parts) part.get();
}

class W3cSparqlQuery : public ::testing::TestWithParam<SuiteInLayout> {};
class W3cSparqlUpdate : public ::testing::TestWithParam<SuiteInLayout> {};

TEST_P(W3cSparqlQuery, GivesTheExpectedResults) {
  SKIP_WITHOUT_SHARED_DATA(std::get<SparqlSuite>(GetParam()).manifest);
  run_in_parts(GetParam(), contradictory_query_tests(), [](const SparqlTest& test, TestStore& store) {
    return check_query_test(test, [&](const sparql::Query& query, sparql::ResultSink& sink) {
      run_query(store, query, simple_entailment, sink);
    });
  });
}

TEST_P(W3cSparqlUpdate, LeavesTheExpectedData) {
  SKIP_WITHOUT_SHARED_DATA(std::get<SparqlSuite>(GetParam()).manifest);
  run_in_parts(GetParam(), {}, [](const SparqlTest& test, TestStore& store) {
    // Never committed, so that the next test with the same data can use the store.
    TestEditor editor(store);
    sparql::apply_update(update_of(test), editor, store.connection(), whole_pipeline(), simple_entailment);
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
