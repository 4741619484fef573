#include <gmock/gmock.h>

#include "tests/query/asking.h"
#include "tests/query/layouts.h"
#include "tests/support/test_database.h"

namespace roost::testing {
namespace {

class GraphPatterns : public ::testing::TestWithParam<Layout> {};

TEST_P(GraphPatterns, PathsGraphsAndDescriptions) {
  const auto store = store_in_layout(GetParam(), quads_of(R"(
      :a :next :b . :b :next :c . :c :next :a, :d . :d :label "end" ; :part [ :part [ :label "deep" ] ; :next :a ] .
      :g { :a :next :b . :b :next :x } :h { :a :next :b . :b :next :y })"));
  const auto expect = [&](std::string_view query, std::string_view rows) {
    EXPECT_EQ(ask(*store, query), rows) << query;
  };

  expect("SELECT ?o { :a :next+ ?o }", ":a | :b | :c | :d");
  expect("SELECT ?s { ?s :next+ ?s }", ":a | :b | :c");
  expect("SELECT ?o { :c (:next|:label)? ?o }", ":a | :c | :d");
  expect("SELECT ?o { :absent :next* ?o }", ":absent");
  expect("SELECT ?o { VALUES ?s { :absent :d 'end' } ?s :next* ?o }", R"("end" | :d)");
  expect("SELECT ?s { ?s (:next/:label)+ 'end' }", ":c");
  expect("SELECT ?s { ?s :label 'end' FILTER NOT EXISTS { ?s :next+ ?o } }", ":d");

  expect("SELECT ?g ?o { GRAPH ?g { :a :next/:next+ ?o } }", ":g :x | :h :y");
  expect("SELECT ?g ?n { GRAPH ?g { SELECT (COUNT(*) AS ?n) { ?s :next :x } } }", ":g 1 | :h 0");
  expect("SELECT ?o FROM :g FROM :h { :a :next ?m . ?m :next ?o }", ":x | :y");
  expect("SELECT ?g FROM NAMED :h FROM NAMED :absent { GRAPH ?g { } }", ":h");

  expect("SELECT ?o { :a (((:next*/:label)*/:part)*/:next?)+ ?o FILTER(isIRI(?o)) }", ":a | :b | :c | :d");
  expect(
      "SELECT ?s ?o { ?s :next :a FILTERisIRI(?s) LATERAL { SELECT ?s ?o { ?s :next ?o } ORDERBY DESC(?o) "
      "LIMIT1 } }",
      ":c :d");
  expect(
      "SELECT (GROUP_CONCAT(?n) AS ?all) (GROUP_CONCAT(DISTINCT ?n) AS ?each) { { SELECT ?n { ?s :next ?o "
      "FILTER(isIRI(?s)) BIND(STRAFTER(STR(?s), 'org/') AS ?n) } ORDER BY DESC(?s) } :d :label [] }",
      R"("c c b a" "c b a")");
  expect("DESCRIBE :d", R"(:d :label "end" | :d :part [] | [] :label "deep" | [] :next :a | [] :part [])");
  expect("DESCRIBE ?s ?o :absent { ?s :next ?o FILTER(?o = :b) }", ":a :next :b | :b :next :c");
  expect("CONSTRUCT { ?o :back ?s . ?s :seen [] } { ?s :label ?o FILTER(isIRI(?s)) }", ":d :seen []");
  expect("SELECT DISTINCT ?s { ?s :next ?o FILTER(isIRI(?s)) } ORDER BY DESC(?o) LIMIT 2", ":c | :b");
}

INSTANTIATE_TEST_SUITE_P(, GraphPatterns, ::testing::Values(Layout::tables, Layout::arrays, Layout::overflow),
                         [](const auto& info) { return name_of(info.param); });

TEST(GeneratedSql, KeepsNamesAndTextAsTheyAre) {
  StoreAddress address = fresh_store_address();
  address.schema += " \"Odd; --";
  TestStore store(address);
  store.load_text(R"(:a :select "x'); --\n(\n\\" ; :order 1 .)");
  EXPECT_EQ(
      ask(store,
          R"(SELECT ?from ?Map ?map ?é (UCASE(?1) AS ?values) { ?from :select ?1, "x'); --\n(\n\\" . ?Map :order ?map . ?é :order+ 1 })"),
      R"(:a :a 1 :a "X'); --\n(\n\\")");
}

}  // namespace
}  // namespace roost::testing
