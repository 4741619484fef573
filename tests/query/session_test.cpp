#include "query/exec/session.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "tests/query/answer.h"
#include "tests/query/layouts.h"

namespace roost::testing {
namespace {

class QuerySession : public ::testing::Test {
 protected:
  QuerySession() {
    store_.options.ontology =
        ontology_of(":Cat rdfs:subClassOf :Pet . :owns rdfs:range :Pet . :age rdfs:range xsd:integer .");
    store_.load_text(":tom a :Cat ; :age 3 . :ann :owns :rex .");
    store_.options.ontology.reset();
    session_.emplace(store_.address(), whole_pipeline());
  }

  Answer answer(const std::string& text) {
    AnswerCollector collector;
    session_->answer({text},
                     [&](const sparql::Query& /*query*/) -> sparql::ResultSink& { return collector; });
    return collector.answer();
  }

  // How often each has run, the least first.
  std::string kept_plans() {
    return std::string(session_->connection()
                           .execute("SELECT string_agg(generic_plans::text, ' ' ORDER BY generic_plans) "
                                    "FROM pg_prepared_statements WHERE name LIKE 'roost_query%'")
                           .text(0, 0));
  }

  TestStore store_;
  std::optional<sparql::Session> session_;
};

TEST_F(QuerySession, SeesNewDataAndEveryChangeOfLayout) {
  const std::string pets = "SELECT ?x { ?x a :Pet }";
  EXPECT_EQ(answer(pets).rows.size(), 1U);
  store_.load_text(":kit a :Cat .");
  EXPECT_EQ(answer(pets).rows.size(), 2U);
  store_.infer();
  EXPECT_EQ(answer(pets).rows.size(), 3U);
  store_.change_schema({.ontology = ontology_of(":Dog a owl:Class ."), .apply = true});
  EXPECT_EQ(answer("SELECT ?x { ?x a :Cat }").rows.size(), 2U);
  EXPECT_EQ(answer(pets).rows.size(), 0U);
}

TEST_F(QuerySession, AnswersEveryFormAndGoesOnAfterAFailure) {
  EXPECT_EQ(answer("ASK { :tom :age 3 }").boolean, true);
  EXPECT_THAT([&] { answer("SELECT"); }, ::testing::Throws<Error>());
  EXPECT_THAT([&] { answer("SELECT * { ?s ?p ?o FILTER REGEX(STR(?o), CONCAT(STR(?o), 'a{70000}')) }"); },
              ::testing::Throws<Error>());
  EXPECT_EQ(answer("CONSTRUCT WHERE { ?s :age ?o }").rows.size(), 1U);
  EXPECT_EQ(answer("SELECT ?s ?no { ?s :age ?o }").rows,
            (std::vector<Row>{{make_iri("http://example.org/tom"), {}}}));
}

TEST_F(QuerySession, PlansQueriesOfOneShapeOnce) {
  store_.load_text(":tom :name 'Tom' . :kit a :Cat ; :age 5 ; :name 'Kit' .");
  for (const auto& [cat, name, age] :
       {std::tuple("tom", "Tom", 3), {"kit", "Kit", 5}, {"nobody", "Tom", 3}}) {
    const std::size_t expected = cat == std::string("nobody") ? 0 : 1;
    EXPECT_EQ(answer(fmt::format("SELECT ?age {{ :{} :age ?age }}", cat)).rows.size(), expected);
    EXPECT_EQ(answer(fmt::format("SELECT ?x {{ ?x :name '{}' ; :age {} FILTER(?x = :{}) }}", name, age, cat))
                  .rows.size(),
              expected);
  }
  EXPECT_EQ(kept_plans(), "3 3");
}

TEST_F(QuerySession, PlansForABoundUntilItVaries) {
  for (const int least : {2, 2, 3, 1, 7})
    EXPECT_EQ(answer(fmt::format("SELECT ?x {{ ?x :age ?age FILTER(?age > {}) }}", least)).rows.size(),
              least < 3 ? 1U : 0U);
  EXPECT_EQ(kept_plans(), "3");
}

TEST_F(QuerySession, GivesAFrequentConstantAPlanOfItsOwn) {
  std::string crowd;
  for (int person = 0; person < 3000; ++person)
    crowd += fmt::format(":p{} :likes :{} .", person, person % 2 == 0 ? "tea" : "t" + std::to_string(person));
  store_.load_text(crowd);
  for (const auto& [liked, count] : {std::pair("t1", 1U), {"tea", 1500U}, {"t3", 1U}})
    EXPECT_EQ(answer(fmt::format("SELECT ?x {{ ?x :likes :{} }}", liked)).rows.size(), count);
  EXPECT_EQ(kept_plans(), "1 2");
}

TEST_F(QuerySession, KeepsNoPlanIfAPassReadsData) {
  const auto read = [&](sparql::Compilation& compilation) { compilation.connection().execute("SELECT"); };
  session_.emplace(store_.address(), whole_pipeline().with({"reading", sparql::Pass::Kind::required, read}));
  EXPECT_EQ(answer("ASK { :tom :age 3 }").boolean, true);
  EXPECT_EQ(kept_plans(), "");
}

TEST(Shape, TriesAPlanOfItsOwnWhenSlowAndKeepsToTheQuickerWay) {
  using Seconds = sparql::Shape::Seconds;
  for (const double own : {0.01, 2.0}) {
    sparql::Shape shape("SELECT", {{"urn:a", "text"}});
    shape.note_run(false, Seconds(0.1));
    shape.note_run(false, Seconds(0.001));
    EXPECT_FALSE(shape.wants_own_plan());
    shape.note_run(false, Seconds(1));
    EXPECT_TRUE(shape.wants_own_plan());
    shape.note_run(true, Seconds(own));
    EXPECT_EQ(shape.wants_own_plan(), own < 1);
  }
}

TEST_F(QuerySession, NoticesAStoreThatIsMadeAnew) {
  const std::string ages = "SELECT ?age { ?x :age ?age }";
  const auto make_anew = [&](const std::string& data) {
    store_.connection().execute(format_sql("DROP SCHEMA {} CASCADE", Identifier(store_.address().schema)));
    store_.load_text(data);
  };
  make_anew(":tom a :Cat ; :age 3 .");
  EXPECT_EQ(answer(ages).rows.size(), 1U);
  make_anew(":rex a :Dog ; :age 4 . :fido a :Dog ; :age 5 .");
  EXPECT_EQ(answer(ages).rows.size(), 2U);
}

TEST_F(QuerySession, OutlastsItsRoomForQueries) {
  for (int round = 0; round < 2; ++round) {
    for (int limit = 1; limit <= 310; ++limit)
      ASSERT_EQ(answer(fmt::format("SELECT * {{ :tom :age ?age }} LIMIT {}", limit)).rows.size(), 1U);
  }
  EXPECT_EQ(std::ranges::count(kept_plans(), ' '), 299);
}

}  // namespace
}  // namespace roost::testing
