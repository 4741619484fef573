#include <fmt/core.h>
#include <gmock/gmock.h>

#include "query/exec/match.h"
#include "tests/query/asking.h"
#include "tests/query/campus.h"

namespace roost::testing {
namespace {

constexpr int student_count = 10'000;
constexpr int few_rows = student_count / 10;

class IndexUse : public ::testing::TestWithParam<MultiMode> {
 protected:
  void SetUp() override {
    std::string data(campus_data);
    for (int index = 0; index < student_count; ++index) {
      data += fmt::format(
          ":s{0} a :Student ; :name 's{0}' ; :age {1} ; :advisor :s{2} ; :takes :c{0}, :c{2} ; :nick 'm{0}', "
          "'n{0}' ; :likes :s{2}, 't{0}' .\n",
          index, 100 + index, index / 2);
    }
    store.options.multi = GetParam();
    store.options.ontology = ontology_of(campus_ontology);
    store.load_text(data);
  }

  void expect_by_index(std::string_view query, std::string_view rows) {
    EXPECT_EQ(ask(store, query), rows) << query;
    EXPECT_LT(rows_read(store, sql_of(store, query, {.c_locale = true})), few_rows) << query;
  }

  std::int64_t rows_read_by_match(const TripleFilter& filter) {
    return rows_read(store,
                     sparql::compile(match_query(filter), {whole_pipeline(), store.mapping()}).sql.text());
  }

  TestStore store;
};

TEST_P(IndexUse, SelectiveQueriesReadFewRows) {
  EXPECT_GT(rows_read_by_match({}), student_count);
  EXPECT_LT(rows_read_by_match({.predicate = make_iri("http://example.org/salary")}), few_rows);
  for (const Quad& sample :
       quads_of(":s7 :takes :c7 ; :advisor :s3 ; :age 107 ; :nick 'n7' ; :likes 't7', :s3 .")) {
    const auto& [subject, predicate, object, graph] = sample;
    for (const TripleFilter& filter : std::vector<TripleFilter>{{subject},
                                                                {subject, predicate},
                                                                {subject, {}, object},
                                                                {subject, predicate, object},
                                                                {{}, predicate, object},
                                                                {{}, {}, object}}) {
      EXPECT_LT(rows_read_by_match(filter), few_rows)
          << predicate.value << ' ' << filter.subject.has_value() << filter.predicate.has_value()
          << filter.object.has_value();
    }
  }

  expect_by_index("SELECT ?x { ?x :age ?a FILTER(?a > 50 && ?a <= 100) }", ":ada | :s0");
  expect_by_index("SELECT ?x { ?x :name ?n FILTER(?n < 'B') }", ":ada");
  expect_by_index("SELECT ?n { ?x :name ?n } ORDER BY DESC(?n) LIMIT 1", R"("s9999")");
  expect_by_index("SELECT ?x { :s9 :advisor+ ?x }", ":s0 | :s1 | :s2 | :s4");
  expect_by_index("SELECT ?p { ?x :name 's9' ; :advisor ?y . ?y ?p :s2 }", ":advisor | :likes");
  expect_by_index("SELECT (COUNT(*) AS ?n) { ?x :name 's9' ; :advisor ?y . ?z ?p ?y }", "4");
  expect_by_index("SELECT (COUNT(*) AS ?n) { ?x :name 's9' OPTIONAL { ?x ?p ?o } }", "12");
  expect_by_index("SELECT ?y { ?x :name 's9000' ; :takes ?c . ?y :takes ?c FILTER(?y != ?x) }",
                  ":s4500 | :s9001");

  expect_by_index("SELECT ?n { ?x :name 's9' OPTIONAL { ?x :advisor ?y } OPTIONAL { ?y :name ?n } }",
                  R"("s4")");
  expect_by_index("SELECT ?n { BIND(IRI(CONCAT(STR(:s), '9')) AS ?x) ?x :name ?n }", R"("s9")");
  expect_by_index("DESCRIBE ?x :absent { :bob :worksFor ?x }",
                  R"(:cs :name "Computing" | :cs rdf:type :Department)");

  // A column keeps its indexes when some of its property's values are in overflow.
  store.load_text(":di :age 21, 'young' ; :advisor :ada .");
  expect_by_index("SELECT ?x ?a { ?x :age ?a FILTER(?a < 25) }", ":di 20 | :di 21");
  expect_by_index("SELECT ?a { ?x :name 'Di' ; :advisor ?y . ?y :age ?a }", "45 | 61");
}

INSTANTIATE_TEST_SUITE_P(, IndexUse, ::testing::Values(MultiMode::table, MultiMode::array),
                         [](const auto& info) {
                           return info.param == MultiMode::table ? "SideTables" : "Arrays";
                         });

TEST(FamilyProbes, LeaveOutEmptyTables) {
  TestStore store;
  store.options.ontology = ontology_of(
      ":Cat rdfs:subClassOf :Pet . :Dog rdfs:subClassOf :Pet . :Unicorn rdfs:subClassOf :Pet ."
      ":owns a owl:ObjectProperty .");
  store.load_text(":ann :owns :tom , :rex . :tom a :Cat . :rex a :Dog .");
  const std::string query = "SELECT ?pet { :ann :owns ?pet . ?pet a :Pet }";
  EXPECT_EQ(ask(store, query), ":rex | :tom");
  const std::string plan = store.sql("EXPLAIN " + sql_of(store, query));
  EXPECT_EQ(occurrences(plan, " on dog "), 1U) << plan;
  EXPECT_EQ(occurrences(plan, " on unicorn "), 0U) << plan;
}

}  // namespace
}  // namespace roost::testing
