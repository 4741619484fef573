// What aggregates and filters need not read.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include "tests/query/asking.h"

namespace roost::testing {
namespace {

class Analysis : public ::testing::Test {
 protected:
  static constexpr int items = 3000;

  static void SetUpTestSuite() {
    std::string turtle = "_:b :size 1 .";
    for (int item = 0; item < items; ++item) {
      turtle += fmt::format(":i{0} a :Item ; :size {1} ; :next :i{2} ; :tag :t1, :t2 ; :name 'n{0}' .", item,
                            item % 5, item + 1);
      if (item % 3 == 0) turtle += fmt::format(":i{} a :Gift ; :note 'x' .", item);
    }
    store.emplace().load_text(turtle);
  }
  static void TearDownTestSuite() { store.reset(); }

  static void expect_cheap(std::string_view query, std::string_view answer) {
    EXPECT_EQ(ask(*store, query), answer) << query;
    EXPECT_LT(rows_read(*store, sql_of(*store, query)), items / 10) << sql_of(*store, query);
  }

  static inline std::optional<TestStore> store;
};

TEST_F(Analysis, CountsComeFromThoseThatWritesKeep) {
  expect_cheap("SELECT (COUNT(*) AS ?n) { ?s ?p ?o }", "20001");
  expect_cheap("SELECT (COUNT(?o) AS ?n) { ?s ?p ?o FILTER(isLiteral(?o)) }", "7001");
  expect_cheap("SELECT (COUNT(*) AS ?n) { ?s :tag ?o }", "6000");
  expect_cheap("SELECT (COUNT(*) AS ?n) { ?s :size ?a OPTIONAL { ?s a ?c } MINUS { ?s :note ?b } }", "2001");
  expect_cheap("SELECT ?c (COUNT(?s) AS ?n) { ?s a ?c } GROUP BY ?c", ":Gift 1000 | :Item 3000");
}

TEST_F(Analysis, FewDistinctValuesAreFoundBySkipping) {
  expect_cheap("SELECT DISTINCT ?o { ?s :tag ?o }", ":t1 | :t2");
  expect_cheap("SELECT (COUNT(DISTINCT ?o) AS ?n) { ?s :size ?o }", "5");
  EXPECT_EQ(ask(*store, "SELECT (COUNT(DISTINCT ?o) AS ?n) { ?s :next ?o }"), "3000");
}

TEST_F(Analysis, AFilterNarrowsWhatIsRead) {
  const std::string path = "SELECT (COUNT(*) AS ?n) { ?x :next+ ?y FILTER(?x = :i2990) }";
  EXPECT_EQ(ask(*store, path), "10");
  EXPECT_THAT(sql_of(*store, path),
              ::testing::Not(::testing::HasSubstr("origin")));  // of each pair of a whole closure
  expect_cheap("SELECT ?o { ?s ?p ?o FILTER(isBlank(?s)) }", "1");
  expect_cheap("SELECT (COUNT(*) AS ?n) { ?s :name ?o FILTER REGEX(?o, '^n299') }", "11");
}

}  // namespace
}  // namespace roost::testing
