#include "query/views/saved_views.h"

#include <gmock/gmock.h>

#include "tests/query/campus.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

class SavedViews : public ::testing::Test {
 protected:
  std::string save(const std::string& name, const std::string& query) {
    return store.store().save_view({name, query, {{{"", "http://example.org/"}}}});
  }

  void apply_ontology(const std::string& turtle) {
    store.change_schema({.ontology = ontology_of(turtle), .apply = true});
  }

  TestStore store;
};

TEST_F(SavedViews, HaveTypedColumnsThatKeepTheirTypesWhenValuesOverflow) {
  store.load_text(R"(:a :count 1 ; :price 1.50 ; :ratio 5e-1 ; :ok true ; :day "2020-01-02"^^xsd:date ;
                        :at "2020-01-02T03:00:00+01:00"^^xsd:dateTime ; :label "x"@en .)");
  EXPECT_EQ(save("items",
                 "SELECT * { ?theItem :count ?count ; :price ?price ; :ratio ?ratio ; :ok ?ok ; :day ?day ; "
                 ":at ?at ; :label ?order }"),
            "the_item text, count bigint, price numeric, ratio double precision, ok boolean, day date, at "
            "timestamp with time zone, order_ text");
  const std::string first = "http://example.org/a|1|1.50|0.5|t|2020-01-02|2020-01-02 02:00:00+00|x";
  EXPECT_EQ(store.sql("TABLE items"), first);

  store.load_text(
      ":b :count 'many' ; :price 'free' ; :ratio :a ; :ok 2 ; :day 'today' ; :at 'now' ; :label :a .");
  EXPECT_EQ(store.sql("SELECT * FROM items ORDER BY 1"),
            first + "\nhttp://example.org/b|||||||http://example.org/a");
}

TEST_F(SavedViews, StayRightAndKeepTheViewsOnTopOfThem) {
  load_campus(store);
  save("ages", "SELECT ?name ?age { ?x a :Person ; :name ?name ; :age ?age }");
  store.sql("CREATE VIEW young AS SELECT string_agg(name || age, ' ' ORDER BY age) FROM ages WHERE age < 30");
  EXPECT_EQ(store.sql("TABLE young"), "Di20 Cy28");

  store.load_text(
      ":fay a :Student, :Professor ; :name 'Fay' ; :age 29 . :di :age 21 . :gus a :Guest ; :name 'Gus' .");
  EXPECT_EQ(store.sql("TABLE young"), "Di20 Di21 Cy28 Fay29");

  apply_ontology(std::string(campus_ontology) + ":Guest rdfs:subClassOf :Person .");
  store.options.ontology.reset();
  store.load_text(":gus :age 3, 4 .");
  EXPECT_EQ(store.sql("TABLE young"), "Gus3 Gus4 Di20 Di21 Cy28 Fay29");
}

TEST_F(SavedViews, SavedBeforeAnyDataGetTheirTypesFromTheFirstLoad) {
  apply_ontology(std::string(campus_ontology));
  save("payroll",
       "SELECT (SUM(?salary) AS ?total) (MAX(?age) AS ?oldest) { ?x :salary ?salary ; :age ?age }");
  store.load_text(campus_data);
  EXPECT_EQ(store.sql("SELECT total + oldest FROM payroll"), "151.5");
}

TEST_F(SavedViews, CanBeReplacedAndDropped) {
  load_campus(store);
  save("listed", "SELECT ?x { ?x a :Course }");
  EXPECT_EQ(save("listed", "SELECT ?age { :ada :age ?age }"), "age bigint");
  store.sql("CREATE VIEW on_top AS TABLE listed");
  save("listed", "SELECT ?age ?name { :bob :age ?age ; :name ?name }");
  EXPECT_THAT([&] { save("listed", "SELECT ?x { ?x a :Course }"); },
              ThrowsMessage<Error>(HasSubstr("other views depend on it")));
  EXPECT_EQ(store.sql("TABLE on_top"), "45");

  EXPECT_THAT([&] { save("person", "SELECT ?x { ?x a :Course }"); },
              ThrowsMessage<Error>(HasSubstr("taken")));
  EXPECT_THAT([&] { save("on_top", "SELECT ?x { ?x a :Course }"); },
              ThrowsMessage<Error>(HasSubstr("taken")));
  EXPECT_THAT([&] { save("question", "ASK {}"); }, ThrowsMessage<Error>(HasSubstr("needs a SELECT")));

  store.sql("DROP VIEW listed CASCADE");
  store.load_text(":fay a :Student, :Professor .");
  EXPECT_EQ(store.sql("SELECT count(*), to_regclass('listed') IS NULL FROM roost_view"), "0|t");
}

}  // namespace
}  // namespace roost::testing
