#include "query/exec/session.h"

#include <gmock/gmock.h>

#include "tests/query/answer.h"
#include "tests/query/layouts.h"

namespace roost::testing {
namespace {

class QuerySession : public ::testing::Test {
 protected:
  QuerySession() {
    store_.options.ontology = ontology_of(":Cat rdfs:subClassOf :Pet . :owns rdfs:range :Pet .");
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
  EXPECT_THAT([&] { answer("SELECT * { ?s ?p ?o FILTER REGEX(STR(?o), CONCAT(STR(?o), 'a{300}')) }"); },
              ::testing::Throws<Error>());
  EXPECT_EQ(answer("CONSTRUCT WHERE { ?s :age ?o }").rows.size(), 1U);
  EXPECT_EQ(answer("SELECT ?s ?no { ?s :age ?o }").rows,
            (std::vector<Row>{{make_iri("http://example.org/tom"), {}}}));
}

TEST_F(QuerySession, CompilesOnceUnlessAPassReadsData) {
  for (const bool reads_data : {false, true}) {
    int compilations = 0;
    const auto count = [&](sparql::Compilation& compilation) {
      ++compilations;
      if (reads_data) compilation.connection().execute("SELECT");
    };
    session_.emplace(store_.address(), whole_pipeline().with({"count", sparql::Pass::Kind::optional, count}));
    for (int time = 0; time < 3; ++time) EXPECT_EQ(answer("ASK { :tom :age 3 }").boolean, true);
    EXPECT_EQ(compilations, reads_data ? 3 : 1);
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
    for (int age = 0; age < 210; ++age)
      ASSERT_EQ(answer("ASK { :tom :age " + std::to_string(age) + " }").boolean, age == 3);
  }
}

}  // namespace
}  // namespace roost::testing
