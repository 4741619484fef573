#include "tests/query/answer.h"

#include <gtest/gtest.h>

#include "core/rdf/vocabulary.h"

namespace roost::testing {
namespace {

TEST(AnswerDifference, RenamesBlankNodesConsistently) {
  const Term a = make_blank("a");
  const Term b = make_blank("b");
  EXPECT_EQ(answer_difference({{"x", "y"}, {{a, b}, {a, a}}}, {{"y", "x"}, {{b, b}, {a, b}}}), "");
  EXPECT_NE(answer_difference({{"x", "y"}, {{a, b}}}, {{"x", "y"}, {{a, a}}}), "");
  EXPECT_NE(answer_difference({{"x"}, {{a}, {a}}}, {{"x"}, {{a}, {b}}}), "");
}

TEST(AnswerDifference, CountsDuplicatesAndMindsTheSpellingOfStoredNumbers) {
  const Term one = make_literal("1", std::string(xsd::integer));
  const Term padded = make_literal("01", std::string(xsd::integer));
  EXPECT_NE(answer_difference({{"x"}, {{one}}}, {{"x"}, {{one}, {one}}}), "");
  EXPECT_NE(answer_difference({{"x"}, {{one}}}, {{"x"}, {{padded}}}), "");
  EXPECT_EQ(answer_difference({{"x"}, {{one}}}, {{"x"}, {{padded}}}, {"x"}), "");
  EXPECT_NE(
      answer_difference({{"x"}, {{one}}}, {{"x"}, {{make_literal("1", std::string(xsd::decimal))}}}, {"x"}),
      "");
}

}  // namespace
}  // namespace roost::testing
