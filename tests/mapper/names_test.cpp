#include "mapper/planning/names.h"

#include <gmock/gmock.h>

#include "core/io/utf8.h"
#include "core/sql/sql.h"
#include "mapper/planning/seed.h"
#include "tests/support/test_store.h"

namespace roost::testing {
namespace {

std::string table_name_in(const Mapping& mapping, const std::string& iri) {
  return mapping.classes[mapping.find_class(iri).value()].name;
}

TEST(Names, AreSnakeCase) {
  for (const auto& [name, expected] :
       std::map<std::string, std::string>{{"GraduateStudent", "graduate_student"},
                                          {"HTTPStatus-code", "http_status_code"},
                                          {"isbn13", "isbn13"},
                                          {"3DModel", "3d_model"},
                                          {"BFO_0000001", "bfo_0000001"},
                                          {"ÜberGröße", "über_größe"},
                                          {"商品", "商品"},
                                          {"a'; DROP--", "a_drop"},
                                          {"%%", "unnamed"}}) {
    EXPECT_EQ(snake_case(name), expected);
  }
}

TEST(Names, ComeFromTheLastPartOfTheIri) {
  EXPECT_EQ(local_name_of("http://example.org/shop#Order"), "Order");
  EXPECT_EQ(local_name_of("urn:x:Order"), "Order");
  EXPECT_EQ(snake_case(local_name_of("http://example.org/order/")), "order");
}

TEST(Names, AvoidKeywordsAndWhatIsBuiltIn) {
  const Mapping mapping = seed_mapping("rdf", ontology_of(R"(
      :Order a owl:Class . :Map a owl:Class . :Thing a owl:Class . :PgClass a owl:Class . :RoostStore a owl:Class .
      :3D a owl:Class . :id a rdf:Property . :xmin a rdf:Property . :typeSet a rdf:Property .)"));
  std::vector<std::string> names;
  for (const MappedClass& mapped : mapping.classes) names.push_back(mapped.name);
  for (const MappedProperty& mapped : mapping.properties) names.push_back(mapped.column_name);
  EXPECT_THAT(
      names, ::testing::UnorderedElementsAre("thing", "order_", "map_", "thing_", "_pg_class", "_roost_store",
                                             "_3d", "id_", "xmin_", "type_set_", "label", "comment"));
  for (const std::string& name : names) EXPECT_EQ(Sql(Identifier(name)).text(), name);
}

TEST(Names, GoToTheMainNamespaceInAClash) {
  const Mapping mapping = seed_mapping("rdf", ontology_of(R"(@prefix alien: <http://alien.example/> .
      alien:Item a owl:Class . :Item a owl:Class . :Gift-Card a owl:Class . :Gift_Card a owl:Class . :item a rdf:Property .)"));
  EXPECT_EQ(table_name_in(mapping, "http://example.org/Item"), "item");
  EXPECT_EQ(table_name_in(mapping, "http://alien.example/Item"), "alien_item");
  EXPECT_EQ(table_name_in(mapping, "http://example.org/Gift-Card"), "gift_card");
  EXPECT_EQ(table_name_in(mapping, "http://example.org/Gift_Card"), "gift_card_2");
  EXPECT_EQ(mapping.properties.front().column_name, "item");
  EXPECT_EQ(mapping.properties.front().table_name, "item_values");
}

TEST(Names, StayWithTheirTermWhenTheOntologyGrows) {
  const Mapping before = seed_mapping("rdf", ontology_of("<http://alien.example/Item> a owl:Class ."));
  const Mapping after = seed_mapping(
      "rdf", ontology_of("<http://alien.example/Item> a owl:Class . :Item a owl:Class . :Box a owl:Class ."),
      &before);
  EXPECT_EQ(table_name_in(after, "http://alien.example/Item"), "item");
  EXPECT_EQ(table_name_in(after, "http://example.org/Item"), "item_2");
}

TEST(Names, FitIn63BytesAndStayDistinct) {
  std::string stem = "a";
  for (int count = 0; count < 30; ++count) stem += "商";
  const std::string one = fit_identifier(stem + "1");
  EXPECT_LE(one.size(), 63U);
  EXPECT_TRUE(is_valid_utf8(one));
  EXPECT_NE(one, fit_identifier(stem + "2"));
}

}  // namespace
}  // namespace roost::testing
