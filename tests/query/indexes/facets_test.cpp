#include <gmock/gmock.h>

#include "tests/query/indexes/faceting.h"
#include "tests/support/extension.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

// The example of the facet paper, by its definitions.
class Products : public ::testing::Test {
 protected:
  void SetUp() override { store.load_files({source_path("examples/products/products.ttl")}); }

  void configure(const std::string& orders) {
    make_facet_index(store, "product",
                     prefix +
                         "SELECT * { ?p a :Product ; :pName ?name ; :unitPrice ?price ; :suppliedBy ?s . "
                         "?s a :Supplier ; :sName ?supplier OPTIONAL { ?s :city ?city } " +
                         orders + " }");
  }

  std::string rows(const std::string& columns) {
    return store.sql("SELECT string_agg(r, '; ' ORDER BY r) FROM (SELECT concat_ws(' ', " + columns +
                     ") r FROM product$rows) t");
  }

  // The names that its queries Q1 with the filter, Q1 and Q2 suggest.
  std::string suggestions(bool approximate) {
    std::string text;
    for (const char* more : {"FILTER(?price < 5)", "", "?s :city ?city"}) {
      const FacetAnswer answer =
          facets_of(store,
                    prefix +
                        "SELECT ?p { ?p a :Product ; :unitPrice ?price ; :suppliedBy ?s ; :partOf ?o . ?s a "
                        ":Supplier ; :sName ?n . ?o a :Order ; :id ?id . " +
                        more + " }",
                    {.properties = {"pName"}, .approximate = approximate});
      EXPECT_EQ(answer.pruned, approximate);
      EXPECT_THAT(answer.notes, HasSubstr("Resources: Facet index product"));
      EXPECT_THAT(answer.notes, HasSubstr(":pName: Facet index product"));
      for (const auto& entry : answer.counts) text += entry.first.substr(7) + ' ';
      text += "/ ";
    }
    return text;
  }

  const std::string prefix = "PREFIX : <http://example.org/sales#> ";
  const std::string exact = R"("GH Milk" / "Chai" "GH Milk" / "Chai" / )";
  TestStore store;
};

TEST_F(Products, WithoutOrdersPruningSuggestsTooMuchAndTheDefaultIsExact) {
  configure("");
  EXPECT_EQ(
      rows("name, price, supplier, city"),
      "Chai 9 Exotic Liquids Dublin; Chai 9 Exotic Liquids London; Exotic Water 2 Exotic Liquids Dublin; "
      "Exotic Water 2 Exotic Liquids London; GH Milk 3 Greenhill Farms");
  EXPECT_EQ(suggestions(true),
            R"("Exotic Water" "GH Milk" / "Chai" "Exotic Water" "GH Milk" / "Chai" "Exotic Water" / )");
  EXPECT_EQ(suggestions(false), exact);
}

TEST_F(Products, OrdersMultiplyTheRows) {
  configure("?p :partOf ?o . ?o a :Order");
  EXPECT_EQ(rows("price, city, right(uri_of(o), 2)"),
            "2 Dublin; 2 London; 3 o2; 9 Dublin o1; 9 Dublin o2; 9 London o1; 9 London o2");
  EXPECT_EQ(suggestions(true), exact);
  EXPECT_EQ(suggestions(false), exact);
}

TEST_F(Products, AnExistentialOrderIsABoolean) {
  configure("FILTER EXISTS { ?p :partOf ?o . ?o a :Order }");
  EXPECT_EQ(rows("price, city, o"), "2 Dublin f; 2 London f; 3 t; 9 Dublin t; 9 London t");
  EXPECT_EQ(suggestions(true), exact);
  const FacetAnswer covered =
      facets_of(store, prefix + "SELECT ?p { ?p a :Product FILTER EXISTS { ?p :partOf [ a :Order ] } }",
                {.properties = {"unitPrice"}, .approximate = true});
  EXPECT_FALSE(covered.pruned);
  EXPECT_EQ(covered.text(), ":unitPrice 3 1 | :unitPrice 9 1");
}

TEST_F(Products, RowsFollowChangesFarFromTheRootAndChangesOfType) {
  configure("");
  update_store(store, prefix + "DELETE DATA { :s1 :city 'Dublin' } ; INSERT DATA { :s2 :city 'Cork' }");
  EXPECT_EQ(rows("price, city"), "2 London; 3 Cork; 9 London");
  store.sql("UPDATE supplier SET s_name = 'Same'");
  EXPECT_EQ(rows("supplier"), "Same; Same; Same");
  update_store(store, prefix + "DELETE DATA { :s1 a :Supplier } ; INSERT DATA { :p3 :unitPrice 'ask' }");
  EXPECT_EQ(
      facets_of(store, prefix + "SELECT ?p { ?p a :Product ; :suppliedBy [ a :Supplier ] }", {{"unitPrice"}})
          .text(),
      ":unitPrice \"ask\" 1 | :unitPrice 3 1");
  EXPECT_EQ(problems_of(store), "");
}

TEST_F(Products, AConfigurationMustBeATree) {
  for (const auto& [pattern, problem] : std::vector<std::pair<std::string, std::string>>{
           {"?p :pName ?n", "the root needs a class"},
           {"?p a :Prodct", "the store has no class"},
           {"?p a :Product . ?s :city ?c", "`?s :city ?c` is not connected to ?p"},
           {"?p a :Product ; :suppliedBy ?s ; :partOf ?s", "closes a cycle"},
           {"?p a :Product ; ?any ?s", "needs an IRI as its predicate"},
           {"?p a :Product ; :unitPrice 3", "needs a variable at each end"},
           {"?p a :Product ; :unitPrice ?u FILTER(?u < 3)", "cannot filter"},
           {"?p a :Product { ?p :pName ?n } UNION { ?p :id ?n }", "and not Union"}}) {
    const std::string query = std::string(prefix).append("SELECT * { ").append(pattern).append(" }");
    EXPECT_THAT([&] { make_facet_index(store, "bad", query); }, ThrowsMessage<Error>(HasSubstr(problem)));
  }
  EXPECT_TRUE(store.mapping().indexes.empty());
}

TEST(Facets, CountDistinctResourcesByValueOrBucket) {
  TestStore store;
  store.load_text(
      R"(:a :tag :x, :y ; :size 4, 6, -1 ; :day "2020-03-04"^^xsd:date . :b :tag :x ; :size 7.5, 12, "big" ;
    :day "2020-11-04T23:00:00-05:00"^^xsd:dateTime . :c :size 4 . :g { :a :tag :z })");
  const std::string tagged = "SELECT ?r ?t { ?r :tag ?t }";
  EXPECT_EQ(facets_of(store, tagged, {{"tag"}}).text(), ":tag :x 2 | :tag :y 1");
  EXPECT_EQ(facets_of(store, tagged, {{"size"}, {"size=10"}}).text(),
            ":size 0 2 | :size \"big\" 1 | :size -10 1 | :size 10 1");
  EXPECT_EQ(facets_of(store, tagged, {{"size"}, {"size=2.5"}, 3}).text(),
            ":size \"big\" 1 | :size -2.5 1 | :size 2.5 1");
  EXPECT_EQ(facets_of(store, tagged, {{"day"}, {"day=month"}}).text(),
            R"(:day "2020-03"^^xsd:gYearMonth 1 | :day "2020-11"^^xsd:gYearMonth 1)");
  EXPECT_EQ(facets_of(store, tagged, {{}, {"day=year"}, 1}).text(),
            R"(:day "2020"^^xsd:gYear 2 | :size "big" 1 | :tag :x 2)");
  EXPECT_EQ(facets_of(store, "SELECT ?r { ?r :size ?s } ORDER BY DESC(?r) LIMIT 1").text(), ":size 4 1");
  EXPECT_EQ(facets_of(store, "SELECT ?r FROM :g { ?r ?p ?o }").text(), ":tag :z 1");
  EXPECT_EQ(facets_of(store, "SELECT ?s { ?r :size ?s }").text(), "");
  EXPECT_THAT([&] { facets_of(store, "ASK {}"); }, ThrowsMessage<Error>(HasSubstr("need a SELECT")));
  EXPECT_THAT([&] { facets_of(store, tagged, {{"tga"}}); },
              ThrowsMessage<Error>(HasSubstr("no property tga")));
  EXPECT_THROW(facets_of(store, tagged, {{}, {"size=1) || (1"}}), UsageError);
}

}  // namespace
}  // namespace roost::testing
