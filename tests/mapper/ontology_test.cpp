#include "mapper/ontology/ontology.h"

#include <gmock/gmock.h>

#include "mapper/ontology/axioms.h"
#include "tests/support/test_store.h"

namespace roost::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

class Imports : public ::testing::Test {
 protected:
  TempFolder folder_;
  std::string main_ = folder_.write(
      "main.ttl",
      with_prefixes(":main a owl:Ontology ; owl:imports <http://example.org/base#> . :A a owl:Class ."));
  std::string base_ = folder_.write(
      "my lib/base.owl", with_prefixes(":base a owl:Ontology ; owl:imports :main . :B a owl:Class ."));
};

TEST_F(Imports, AreFoundAmongTheGivenFiles) {
  EXPECT_THAT(read_ontology({main_, base_}).warnings, IsEmpty());
}

TEST_F(Imports, AreFoundThroughAProtegeCatalog) {
  folder_.write("catalog-v001.xml", R"(<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
      <group xml:base=""><uri name="http://example.org/base#" uri="my%20lib/base.owl"/></group></catalog>)");
  const Ontology ontology = read_ontology({main_});
  EXPECT_THAT(ontology.warnings, IsEmpty());
  EXPECT_EQ(extract_axioms(ontology).classes.size(), 2U);
}

TEST_F(Imports, ThatAreMissingOrRemoteGiveAWarning) {
  EXPECT_THAT(read_ontology({main_}).warnings, ElementsAre(HasSubstr("imports <http://example.org/base#>")));
  folder_.write(
      "catalog-v001.xml",
      R"(<catalog><uri name="http://example.org/base#" uri="http://example.invalid/base.owl"/></catalog>)");
  EXPECT_THAT(read_ontology({main_}).warnings, ElementsAre(HasSubstr("fetches nothing")));
}

TEST_F(Imports, NameABrokenCatalog) {
  folder_.write("catalog-v001.xml", "<catalog><uri");
  EXPECT_THAT([&] { read_ontology({main_}); },
              ::testing::ThrowsMessage<Error>(HasSubstr("catalog-v001.xml: at byte")));
}

TEST(Ontology, KeepsTheBlankNodesOfItsFilesApart) {
  const TempFolder folder;
  const Axioms axioms = extract_axioms(read_ontology(
      {folder.write("a.ttl",
                    with_prefixes(":A rdfs:subClassOf _:r . _:r owl:onProperty :p ; owl:maxCardinality 1 .")),
       folder.write(
           "b.ttl",
           with_prefixes(":B rdfs:subClassOf _:r . _:r owl:onProperty :q ; owl:minCardinality 1 ."))}));
  EXPECT_THAT(axioms.properties.at("http://example.org/p").restricted, ElementsAre("http://example.org/A"));
  EXPECT_THAT(axioms.properties.at("http://example.org/q").restricted, IsEmpty());
}

TEST(Ontology, DigestIgnoresLabelsOfBlankNodesButNotTheirPlace) {
  const auto digest = [](std::string_view turtle) { return digest_of(ontology_of(turtle)); };
  const std::string original = digest(
      ":A rdfs:subClassOf _:x . _:x owl:onProperty :p . :B rdfs:subClassOf _:y . _:y owl:onProperty :q .");
  EXPECT_EQ(original,
            digest(":B rdfs:subClassOf [ owl:onProperty :q ] . :A rdfs:subClassOf [ owl:onProperty :p ] ."));
  EXPECT_NE(original,
            digest(":A rdfs:subClassOf [ owl:onProperty :q ] . :B rdfs:subClassOf [ owl:onProperty :p ] ."));
}

}  // namespace
}  // namespace roost::testing
