#include <fmt/core.h>
#include <gmock/gmock.h>

#include "tests/query/asking.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

// `piece` for each i from 0, with i as {0} and i + 1 as {1}.
std::string numbered(int count, std::string_view piece) {
  std::string text;
  for (int index = 0; index < count; ++index) text += fmt::format(fmt::runtime(piece), index, index + 1);
  return text;
}

struct Growth {
  std::string_view name;
  std::string_view opening;  // these two are repeated around the core
  std::string_view core;
  std::string_view closing;
  std::string_view frame = "SELECT (COUNT(*) AS ?n) {{ :a :mixed ?v0 . {} }}";

  std::string query(int size) const {
    return fmt::format(fmt::runtime(frame),
                       numbered(size, opening) + std::string(core) + numbered(size, closing));
  }
};

constexpr std::string_view value_frame = "SELECT ?r {{ :a :mixed ?v0 BIND({} AS ?r) }}";

class SqlSize : public ::testing::TestWithParam<Growth> {
 protected:
  static void SetUpTestSuite() {
    store.emplace().load_text(":a :next :a ; :mixed 1 . :b :next :a ; :mixed 2 .");
    store->load_text(":b :next :b ; :mixed 'x'@en, :a .");
  }
  static void TearDownTestSuite() { store.reset(); }

  static inline std::optional<TestStore> store;
};

TEST_P(SqlSize, GrowsLinearlyAndRuns) {
  const auto size = [](int count) {
    return static_cast<double>(sql_of(*store, GetParam().query(count)).size());
  };
  EXPECT_LT(size(60), 2.4 * size(30));
  EXPECT_NE(ask(*store, GetParam().query(12)), "");
}

INSTANTIATE_TEST_SUITE_P(
    , SqlSize,
    ::testing::Values(
        Growth{"Patterns", "?s{0} :next ?s{1} ; :mixed 1 . ", "", ""},
        Growth{"Binds", "BIND(?v{0} + ?v{0} AS ?v{1}) ", "FILTER(?v12 > 0)", ""},
        Growth{"OptionalsOfOneVariable", "OPTIONAL {{ :a :mixed ?w FILTER(?v0 > {0}) }} ", "", ""},
        Growth{"NestedOptionals", "OPTIONAL {{ ?s{0} :next ?s{1} ; :mixed 1 ", "", "}} "},
        Growth{"NestedExists", "FILTER EXISTS {{ ?s{0} :next ?s{1} ", "", "}} "},
        Growth{"NestedUnions", "{{ :a :next ?s }} UNION {{ :a :mixed ?s . ", "", "}} "},
        Growth{"NestedSelects", "{{ SELECT DISTINCT ?s {{ ?s :next :a . ", "", "}} }} "},
        Growth{"Paths", "((:next+/:next)?/:next)+/", ":next", "", "ASK {{ :a {} ?o }}"},
        Growth{"NestedStrings", "STRAFTER(COALESCE(?none, ", "?v0", ", ?v0), UCASE(?v0))", value_frame},
        Growth{"NestedConditions", "IF(", "?v0", " IN (1, 'a', :a), 'x'@en, 2.5)", value_frame},
        Growth{"NestedArithmetic", "ROUND(-(", "COALESCE(1, 1.5)", " * 1.5e0 / 2))", value_frame}),
    [](const auto& info) { return std::string(info.param.name); });

TEST(LargeQueries, ThirtyPatternsOverPropertiesWithOverflowRows) {
  TestStore store;
  store.load_text(numbered(30, ":a :p{0} {0} . :b :p{0} {1} . "));
  store.load_text(numbered(30, ":c :p{0} 'odd' . "));
  const std::string query = "SELECT ?s ?v29 { " + numbered(30, "?s :p{0} ?v{0} . ") + '}';
  EXPECT_EQ(occurrences(sql_of(store, query), ".overflow"), 30);
  EXPECT_EQ(ask(store, query), R"(:a 29 | :b 30 | :c "odd")");
}

TEST(LargeQueries, TenThousandValuesOrMembers) {
  TestStore store;
  store.load_text(":s7 :size 7 . :s9999 :size 1 . :other :size 3 .");
  EXPECT_EQ(ask(store, "SELECT ?s { ?s :size ?n VALUES ?s { " + numbered(10'000, ":s{0} ") + "} }"),
            ":s7 | :s9999");
  EXPECT_EQ(ask(store, "SELECT ?s { VALUES (?s ?n) { " + numbered(10'000, "(:s{0} {0}) ") +
                           "(UNDEF 'x') } ?s :size ?n }"),
            ":s7");
  EXPECT_EQ(ask(store, "SELECT ?s { ?s :size ?n FILTER(?s NOT IN (" + numbered(10'000, ":s{0}, ") + ":z)) }"),
            ":other");
}

TEST(LargeQueries, EveryTripleOfSchemaOrg) {
  SKIP_WITHOUT_SHARED_DATA("ontologies/schemaorg-30.0.ttl");
  const std::filesystem::path file = shared_data("ontologies/schemaorg-30.0.ttl");
  TestStore store;
  store.options.ontology = ontology_of(read_file(file));
  store.load_files({file});
  EXPECT_EQ(ask(store, "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }", {.asserted = true}),
            std::to_string(store.dump().size()));
}

}  // namespace
}  // namespace roost::testing
