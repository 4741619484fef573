#include <gmock/gmock.h>

#include <sstream>

#include "examples/hotels/generator.h"
#include "tests/query/asking.h"
#include "tests/query/indexes/faceting.h"
#include "tests/support/extension.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

class Hotels : public ::testing::Test {
 protected:
  static void SetUpTestSuite() {
    if (!extension_is_built()) return;
    store = std::make_unique<TestStore>();
    use_extension(*store);
    std::ostringstream data;
    hotels::generate(3000, 1, data);
    store->options.ontology = ontology_of(read_file(source_path("examples/hotels/hotels.ttl")));
    store->load_files({store->folder().write("hotels.ttl", data.str())});
    store->infer();
    make_bitsets(*store, "Hotel", {"hasFeature", "locatedIn", "suitableFor"});
  }
  static void TearDownTestSuite() { store.reset(); }
  void SetUp() override { SKIP_WITHOUT_EXTENSION(); }

  // Also verifies the answer.
  static std::string compiled(const std::string& select) {
    const std::string whole = hotels::search_queries().front().text;
    const std::string text = whole.substr(0, whole.find("SELECT")) + select;
    EXPECT_EQ(ask(*store, text), ask(*store, text, {.no_index = true})) << select;
    return sql_of(*store, text);
  }

  static inline std::unique_ptr<TestStore> store;
};

TEST_F(Hotels, ThePapersQueriesUseTheIndexAndKeepTheirAnswers) {
  for (const hotels::SearchQuery& query : hotels::search_queries()) {
    EXPECT_THAT(sql_of(*store, query.text), HasSubstr("roost.feature")) << query.name();
    EXPECT_THAT(sql_of(*store, query.text, {.asserted = true}), Not(HasSubstr("roost.feature")));
    if (query.test_case == 'D' || (query.number != 3 && query.number != 10)) continue;
    EXPECT_EQ(ask(*store, query.text), ask(*store, query.text, {.no_index = true})) << query.name();
  }
}

TEST_F(Hotels, CountsListNoHotelAndReadNoTable) {
  for (const char* select :
       {"SELECT (COUNT(*) AS ?n) { ?s a :Hotel { ?s :hasFeature f:f1 } UNION { ?s :hasFeature f:f2 } }",
        "SELECT (COUNT(DISTINCT ?s) AS ?n) { VALUES ?f { f:f1 f:f2 } ?s a :Hotel ; :hasFeature ?f }",
        "SELECT ?f (COUNT(*) AS ?n) { VALUES ?f { f:f1 f:none } ?s a :Hotel ; :hasFeature ?f } GROUP BY ?f",
        "SELECT (COUNT(*) AS ?n) { ?s a :Hotel FILTER NOT EXISTS { ?s :hasFeature f:f1 } MINUS { ?s "
        ":locatedIn place:continent0 } }",
        "SELECT (COUNT(*) AS ?n) { SELECT DISTINCT ?s { ?s a :Hotel FILTER(EXISTS { ?s :hasFeature f:f9 } || "
        "!EXISTS { ?s :hasFeature f:f1 }) } }",
        "SELECT ?in (COUNT(?s) AS ?n) { ?s a :Hotel ; :hasFeature f:f3 ; :locatedIn ?in . ?in a :Country } "
        "GROUP BY ?in"}) {
    const std::string sql = compiled(select);
    for (const char* part : {"roost.unnest", ".has_feature", ".hotel ", "roost_inferred"})
      EXPECT_THAT(sql, Not(HasSubstr(part))) << select;
  }
}

TEST_F(Hotels, FacetsKeepTheirCountsWithThePassSwitchedOff) {
  const std::string whole = hotels::search_queries().front().text;
  const std::string query =
      whole.substr(0, whole.find("SELECT")) + "SELECT ?s { ?s a :Hotel ; :hasFeature f:f3 }";
  const sparql::FacetRequest request{.properties = {"suitableFor"}};
  const FacetAnswer with = facets_of(*store, query, request);
  const FacetAnswer without = facets_of(*store, query, request, {.switched_off = {"bitsets"}});
  EXPECT_THAT(with.notes, HasSubstr("Bitset"));
  EXPECT_THAT(without.notes, Not(HasSubstr("Bitset")));
  EXPECT_FALSE(with.counts.empty());
  EXPECT_EQ(with.text(), without.text());
}

TEST_F(Hotels, TheIndexIsLeftAloneWhereTheTablesAreQuicker) {
  for (const char* select :
       {"SELECT * { ?s a :Hotel }", "SELECT * { ?s a :Hotel ; :hasFeature f:f0 ; rdfs:label 'Hotel 7' }",
        "SELECT * { VALUES ?s { <http://example.org/hotel/7> } ?s a :Hotel ; :hasFeature f:f0 }",
        "SELECT * { ?s :locatedIn place:country1 }"})
    EXPECT_THAT(compiled(select), Not(HasSubstr("roost.feature"))) << select;
}

TEST_F(Hotels, ThePlannerKnowsTheRowsAndALimitStopsEarly) {
  const std::string star = "{ ?s a :Hotel ; :hasFeature f:f0, f:f5 }";
  const std::string count = store->sql(compiled("SELECT (COUNT(*) AS ?n) " + star));
  const std::string sql = compiled("SELECT ?s " + star);
  EXPECT_THAT(store->sql("EXPLAIN " + sql), ::testing::ContainsRegex("ProjectSet[^\n]* rows=" + count + ' '));
  EXPECT_THAT(store->sql("EXPLAIN (ANALYZE, COSTS off, TIMING off) " +
                         compiled("SELECT (1 AS ?one) " + star + " LIMIT 3")),
              HasSubstr("ProjectSet (actual rows=3 "));
}

TEST_F(Hotels, FlatFacetsComeFromTheBitsets) {
  const std::string query = "PREFIX : <http://example.org/hotels#> SELECT ?s { ?s a :Hotel ; :nearby :Lake }";
  const FacetAnswer answer = facets_of(*store, query, {.limit = 20});
  EXPECT_THAT(answer.notes, HasSubstr(":locatedIn: Bitset hotel_bitset"));
  EXPECT_THAT(answer.text(), HasSubstr("continent0>"));
  EXPECT_EQ(answer.text(), facets_of(*store, query, {.limit = 20}, {.no_index = true}).text());
}

TEST_F(Hotels, AChangeRewritesOnlyTheBitmapsThatItChanges) {
  const std::string before = store->sql("SELECT pg_current_xact_id()");
  update_store(*store,
               "INSERT DATA { <http://example.org/hotel/7> <http://example.org/hotels#hasFeature> :new }");
  EXPECT_EQ(
      store->sql("SELECT value FROM hotel_bitset$bitmaps WHERE predicate <> 0 AND xmin::text::bigint > " +
                 before),
      "http://example.org/new");
  EXPECT_EQ(problems_of(*store), "");
}

TEST(BitsetIndex, CountsDenseAndSparseValuesAcrossContainers) {
  SKIP_WITHOUT_EXTENSION();
  TestStore store;
  use_extension(store);
  store.load_text(":first a :A ; :p 0, 1 .");
  store.sql("INSERT INTO map VALUES ('urn:gap', 259000)");
  std::string data;
  for (int at = 0; at < 16000; ++at)
    data += ":s" + std::to_string(at) + " a :A ; :p " + std::to_string(at % 2) + ", " +
            std::to_string(10 + at / 3000) + ", " + std::to_string(100 + at % 7) + " .";
  make_bitsets(store, "A");
  store.load_text(data);
  for (const char* feature : {"0", "12", "103"}) {
    const std::string query =
        std::string("SELECT ?v (COUNT(*) AS ?n) { ?s a :A ; :p ?v, ") + feature + " } GROUP BY ?v";
    EXPECT_THAT(sql_of(store, query), HasSubstr("value_counts"));
    EXPECT_EQ(ask(store, query), ask(store, query, {.no_index = true}));
  }
}

}  // namespace
}  // namespace roost::testing
