#include <gtest/gtest.h>

#include "core/error.h"
#include "tests/support/isomorphism.h"
#include "tests/support/shared_data.h"
#include "tests/support/w3c_rdf_suites.h"

namespace roost::testing {
namespace {

// Empty if the test passes.
std::string syntax_test_failure(const RdfSyntaxTest& test, const ReadOptions& options) {
  const auto file = open_file(test.input);
  std::vector<Quad> quads;
  try {
    quads = read_document(*file, options).quads;
  } catch (const Error& error) {
    return test.valid ? error.what() : "";
  }
  if (!test.valid) return "invalid input was accepted";
  return test.expected.empty() ? "" : dataset_difference(read_document(test.expected).quads, quads);
}

class W3cSyntax : public ::testing::TestWithParam<RdfSuite> {};

TEST_P(W3cSyntax, EveryTestPasses) {
  SKIP_WITHOUT_SHARED_DATA(GetParam().manifest);
  const std::vector<RdfSyntaxTest> tests = tests_of(GetParam());
  EXPECT_EQ(tests.size(), GetParam().tests);
  for (const RdfSyntaxTest& test : tests) {
    EXPECT_EQ(syntax_test_failure(test, {.name = test.input.string(), .base = test.base}), "") << test.input;
  }
}

TEST_P(W3cSyntax, ValidInputIsRecognisedWithoutItsName) {
  SKIP_WITHOUT_SHARED_DATA(GetParam().manifest);
  for (const RdfSyntaxTest& test : tests_of(GetParam())) {
    if (!test.valid) continue;
    const std::string failure = syntax_test_failure(test, {.name = "-", .base = test.base});
    // RDF/XML need not mention RDF at all, and then cannot be told from other XML.
    if (failure.find("XML that does not use the RDF namespace") == std::string::npos) {
      EXPECT_EQ(failure, "") << test.input;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Rdf11, W3cSyntax, ::testing::ValuesIn(w3c_rdf_suites),
                         ::testing::PrintToStringParamName());

}  // namespace
}  // namespace roost::testing
