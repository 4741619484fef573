#include <fmt/core.h>
#include <gmock/gmock.h>

#include "mapper/planning/extend.h"
#include "mapper/planning/seed.h"
#include "mapper/storage/ddl/layout_changes.h"
#include "mapper/storage/ddl/migration.h"
#include "tests/support/test_database.h"
#include "tests/support/test_store.h"

namespace roost::testing {
namespace {

std::string script_of(const Mapping& mapping) { return schema_script(mapping).text(); }

using ::testing::HasSubstr;
using ::testing::UnorderedElementsAre;

Mapping planned(std::string_view turtle, MultiMode multi = MultiMode::table) {
  Mapping seed = seed_mapping("rdf", ontology_of(turtle));
  seed.multi = multi;
  return extend_mapping(seed, {});
}

// A line for each class table and property.
std::vector<std::string> layout_of(std::string_view turtle, MultiMode multi = MultiMode::table) {
  std::vector<std::string> lines =
      describe_layout_changes(seed_derived_mapping("rdf"), planned(turtle, multi));
  for (std::string& line : lines)
    line.erase(0, line.find(line.find('<') == std::string::npos ? "class " : ".org/") + 5);
  return lines;
}

TEST(Planning, InheritsEveryParentButNoImpliedOne) {
  EXPECT_THAT(layout_of(":B rdfs:subClassOf :A . :C rdfs:subClassOf :A . :D rdfs:subClassOf :B , :C , :A , "
                        "owl:Thing , :D ."),
              UnorderedElementsAre(" a: table under thing", " b: table under a", " c: table under a",
                                   " d: table under b, c"));
}

TEST(Planning, GivesCyclesAndEquivalentClassesOneTable) {
  EXPECT_THAT(layout_of(":A rdfs:subClassOf :B . :B rdfs:subClassOf :A , :Top . :C owl:equivalentClass :B . "
                        ":Low rdfs:subClassOf :C ."),
              UnorderedElementsAre(" a: table under top", " b: view of a", " c: view of a",
                                   " top: table under thing", " low: table under a"));
}

TEST(Planning, ReadsParentsFromIntersectionsAndUnions) {
  EXPECT_THAT(
      layout_of(
          R"(:Chair owl:intersectionOf (:Person [ owl:onProperty :heads ; owl:someValuesFrom :Person ]) .
                           :Pet owl:equivalentClass [ owl:unionOf (:Cat :Dog) ] .)"),
      UnorderedElementsAre(" chair: table under person", " person: table under thing",
                           " cat: table under pet", " dog: table under pet", " pet: table under thing"));
}

TEST(Planning, MakesAColumnForEveryWayOfSayingOneValue) {
  std::string turtle =
      ":f a owl:FunctionalProperty ; rdfs:domain :A ; rdfs:range xsd:date . :g rdfs:subPropertyOf :f .\n"
      ":many rdfs:domain :A ; rdfs:range xsd:int . :A rdfs:subClassOf [ owl:onProperty :many ; "
      "owl:maxCardinality 2 ] .";
  for (const char* bound :
       {"maxCardinality", "cardinality", "maxQualifiedCardinality", "qualifiedCardinality"}) {
    turtle += fmt::format(
        ":{0} a owl:ObjectProperty . :A rdfs:subClassOf [ owl:onProperty :{0} ; owl:{0} "
        "\"1\"^^xsd:nonNegativeInteger ] .",
        bound);
  }
  EXPECT_THAT(layout_of(turtle),
              UnorderedElementsAre(" a: table under thing", "f>: date column f of a",
                                   "g>: date column g of a", "many>: bigint side table many",
                                   "maxCardinality>: resource column max_cardinality of a",
                                   "cardinality>: resource column cardinality of a",
                                   "maxQualifiedCardinality>: resource column max_qualified_cardinality of a",
                                   "qualifiedCardinality>: resource column qualified_cardinality of a"));
}

TEST(Planning, MakesNoColumnForARestrictionOnPartOfTheDomain) {
  EXPECT_THAT(layout_of(":p rdfs:domain :A ; rdfs:range :A . :B rdfs:subClassOf :A , [ owl:onProperty :p ; "
                        "owl:cardinality 1 ] ."),
              ::testing::Contains("p>: resource side table p"));
}

TEST(Planning, PutsAColumnInEachClassOfAUnionOrOfDomainIncludes) {
  EXPECT_THAT(
      layout_of(
          R"(:p rdfs:domain [ owl:unionOf (:A :B) ] ; rdfs:range [ a rdfs:Datatype ; owl:onDatatype xsd:decimal ] .
                           :q <https://schema.org/domainIncludes> :B , :C ; <https://schema.org/rangeIncludes> :A .)",
          MultiMode::array),
      ::testing::IsSupersetOf({"p>: numeric array p of a, b", "q>: resource array q of b, c"}));
}

TEST(Planning, SurvivesCyclicListsAndExpressions) {
  EXPECT_THAT(
      layout_of(
          "_:l rdf:first :B ; rdf:rest _:l . _:x owl:intersectionOf _:l , (_:x) . :A rdfs:subClassOf _:x ."),
      UnorderedElementsAre(" a: table under b", " b: table under thing"));
}

TEST(Planning, MakesTheTablesOfALargeOntologyOnlyOnDemand) {
  std::string turtle;
  for (int number = 1; number < 400; ++number)
    turtle += fmt::format(":C{} rdfs:subClassOf :C{} .", number, number / 2);
  const Mapping mapping = planned(turtle);
  EXPECT_EQ(mapping.tables.size(), 1U);
  EXPECT_EQ(complete_mapping(mapping).tables.size(), 401U);
  const Profile one_instance{
      .new_type_sets = {{.asserted = {mapping.find_class("http://example.org/C5").value()}}}, .rows = {1}};
  std::vector<std::string> names;
  for (const ClassTable& table : extend_mapping(mapping, one_instance).tables) names.push_back(table.name);
  EXPECT_THAT(names, ::testing::ElementsAre("thing", "c0", "c1", "c2", "c5"));
}

TEST(SchemaScript, RunsAndCommentsEveryTableAndColumn) {
  const std::string script = script_of(planned(R"(
      :Order rdfs:label "it's \\ \"odd\"; --\u0000"@en , "Auftrag"@de ; owl:equivalentClass :Purchase .
      :Rush rdfs:subClassOf :Order , :Event .
      :user a owl:FunctionalProperty ; rdfs:domain :Order ; rdfs:range :Event . :note a owl:DatatypeProperty .)"));
  const TestDatabase database;
  TestStore store(database.address());
  store.sql(script);
  EXPECT_THAT(store.sql("SELECT obj_description('order_'::regclass)"),
              HasSubstr("http://example.org/Order (it's \\ \"odd\"; --"));
  EXPECT_EQ(store.sql("SELECT count(*) FILTER (WHERE col_description(attrelid, attnum) IS NULL), count(*) "
                      "FROM pg_attribute "
                      "WHERE attnum > 0 AND attrelid = ANY ('{thing,order_,event,rush,note}'::regclass[])"),
            "0|16");
  EXPECT_EQ(store.sql("SELECT count(user_) FROM purchase"), "0");
  EXPECT_EQ(store.sql("SELECT indexname FROM pg_indexes WHERE tablename IN ('rush', 'note') ORDER BY 1"),
            "note$key\nnote$value\nrush$id\nrush$user_");
}

}  // namespace
}  // namespace roost::testing
