#include "tests/loader/store_expectations.h"

namespace roost::testing {
namespace {

constexpr std::string_view zoo_data = R"(
    :a a :Cat ; :name "A" ; :toy "ball" ; :weight 4 . :b a :Dog ; :name "B" , "Bee" ; :toy "stick" . :g { :a :weight 5 })";

class SchemaChange : public ::testing::Test {
 protected:
  SchemaChange() {
    store_.options.ontology = ontology_of(
        ":Cat a owl:Class . :name a owl:FunctionalProperty . :toy a owl:DatatypeProperty ; rdfs:range "
        "xsd:string .");
    store_.load_text(zoo_data);
  }

  SchemaOutcome change(bool apply) {
    return store_.change_schema(
        {.ontology = ontology_of(
             R"(:Cat rdfs:subClassOf :Pet . :Dog rdfs:subClassOf :Pet . :name a rdf:Property .
                                                          :toy rdfs:domain :Pet . :weight rdfs:domain :Cat .)"),
         .apply = apply});
  }

  TestStore store_;
};

TEST_F(SchemaChange, IsOnlyShownWithoutApply) {
  const Mapping before = store_.mapping();
  const SchemaOutcome outcome = change(false);
  EXPECT_THAT(
      outcome.changes,
      ::testing::ElementsAre(
          "change  class cat: table under thing -> table under pet", "add     class dog: table under pet",
          "add     class pet: table under thing",
          "change  property <http://example.org/name>: text column name of thing -> text side table name",
          "change  property <http://example.org/toy>: text column toy of thing -> text column toy of pet",
          "add     property <http://example.org/weight>: bigint column weight of cat"));
  EXPECT_EQ(outcome.overflow_before, 4U);
  EXPECT_EQ(outcome.overflow_after, 1U);
  EXPECT_EQ(store_.mapping(), before);
}

TEST_F(SchemaChange, MovesTheDataAndKeepsIdsGrantsAndUnaffectedViews) {
  store_.sql(
      "CREATE VIEW toys AS SELECT uri, toy FROM cat; CREATE VIEW everything AS SELECT * FROM triples; GRANT "
      "SELECT ON cat TO PUBLIC");
  const std::string ids = store_.sql("SELECT id, uri FROM thing ORDER BY 1");
  change(true);
  EXPECT_EQ(store_.sql("SELECT id, uri FROM pet ORDER BY 1"), ids);
  EXPECT_EQ(
      store_.sql("SELECT weight, (SELECT count(*) FROM name), (SELECT count(*) FROM everything) FROM cat"),
      "4|3|9");
  EXPECT_EQ(store_.sql("SELECT toy, has_table_privilege('public', 'cat', 'select') FROM toys"), "ball|t");
  expect_holds(store_, zoo_data);
}

TEST_F(SchemaChange, TurnsASideTableBackIntoAColumn) {
  change(true);
  store_.change_schema({.ontology = *store_.options.ontology, .apply = true});
  EXPECT_EQ(store_.sql("SELECT name, to_regclass('pet'), to_regclass('name') FROM thing ORDER BY 1"),
            "A||\nB||");
  expect_holds(store_, zoo_data);
}

TEST_F(SchemaChange, NamesWhatStandsInTheWayAndChangesNothing) {
  const Mapping before = store_.mapping();
  for (const auto& [create, drop] : {std::pair("CREATE VIEW mine AS SELECT name FROM cat", "DROP VIEW mine"),
                                     {"CREATE TABLE mine (id bigint REFERENCES cat (id))", "DROP TABLE mine"},
                                     {"ALTER TABLE cat ADD mine text", "ALTER TABLE cat DROP mine"}}) {
    store_.sql(create);
    EXPECT_THAT([&] { change(true); }, fails_with("mine")) << create;
    store_.sql(drop);
  }
  EXPECT_EQ(store_.mapping(), before);
  expect_holds(store_, zoo_data);
}

}  // namespace
}  // namespace roost::testing
