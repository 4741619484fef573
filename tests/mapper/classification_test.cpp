#include <fmt/core.h>
#include <gmock/gmock.h>

#include "mapper/ontology/terminology.h"
#include "mapper/planning/seed.h"
#include "tests/support/test_store.h"

namespace roost::testing {
namespace {

bool classifies_a_under_b(const std::string& ontology) {
  const Mapping mapping = seed_mapping("rdf", ontology_of(ontology));
  return mapping.is_subclass(mapping.find_class("http://example.org/A").value(),
                             mapping.find_class("http://example.org/B").value());
}

std::string restriction(const char* property, const char* kind, const std::string& filler) {
  return fmt::format("[ owl:onProperty {} ; owl:{} {} ]", property, kind, filler);
}

std::string a_and_b(const std::string& above_a, const std::string& same_as_b) {
  return fmt::format(
      ":A rdfs:subClassOf {} . :B owl:equivalentClass {} . :p rdfs:subPropertyOf :q . :X rdfs:subClassOf :Y "
      ".",
      above_a, same_as_b);
}

TEST(Classifying, FollowsRestrictionsThroughWiderPropertiesAndClasses) {
  const auto some = [](const char* property, const std::string& filler) {
    return restriction(property, "someValuesFrom", filler);
  };
  EXPECT_TRUE(classifies_a_under_b(a_and_b(some(":p", ":X"), some(":q", ":Y"))));
  EXPECT_FALSE(classifies_a_under_b(a_and_b(some(":q", ":X"), some(":p", ":Y"))));
  EXPECT_FALSE(classifies_a_under_b(a_and_b(some(":p", ":Y"), some(":q", ":X"))));
  EXPECT_TRUE(classifies_a_under_b(a_and_b(some(":p", some(":p", ":X")), some(":q", some(":q", ":Y")))));
  EXPECT_TRUE(
      classifies_a_under_b(a_and_b(some(":p", "owl:Thing"), some(":p", ":Y")) + ":q rdfs:range :X ."));
  EXPECT_TRUE(
      classifies_a_under_b(a_and_b(restriction(":p", "hasValue", "1"), restriction(":q", "hasValue", "1"))));
  EXPECT_TRUE(classifies_a_under_b(
      a_and_b(restriction(":q", "allValuesFrom", ":X"), restriction(":p", "allValuesFrom", ":Y"))));
  EXPECT_FALSE(classifies_a_under_b(
      a_and_b(restriction(":p", "allValuesFrom", ":X"), restriction(":q", "allValuesFrom", ":Y"))));
}

TEST(Classifying, NeedsEveryPartOfAnIntersection) {
  EXPECT_TRUE(classifies_a_under_b(a_and_b(":X , :Z", "[ owl:intersectionOf (:Y :Z) ]")));
  EXPECT_FALSE(classifies_a_under_b(a_and_b(":X", "[ owl:intersectionOf (:Y :Z) ]")));
}

TEST(Classifying, TakesADomainOnlyFromAValueThatMustExist) {
  const std::string domain = " . :p rdfs:domain :B .";
  EXPECT_TRUE(
      classifies_a_under_b(":A rdfs:subClassOf " + restriction(":p", "minCardinality", "2") + domain));
  EXPECT_FALSE(
      classifies_a_under_b(":A rdfs:subClassOf " + restriction(":p", "minCardinality", "0") + domain));
  EXPECT_FALSE(
      classifies_a_under_b(":A rdfs:subClassOf " + restriction(":p", "allValuesFrom", ":X") + domain));
}

TEST(Classifying, NamesWhatItLeavesOut) {
  std::string found;
  for (const auto& [construct, terms] :
       read_terminology(ontology_of(":A owl:disjointWith :B ; rdfs:subClassOf [ owl:complementOf :C ] ."
                                    ":B owl:equivalentClass [ owl:onProperty :p ; owl:allValuesFrom :A ] ."
                                    ":C rdfs:subClassOf _:loop . _:loop owl:intersectionOf (:A _:loop) ."
                                    ":p rdfs:domain [ owl:unionOf (:A :B) ] . :q rdfs:range xsd:int ."
                                    "[] a owl:AllDifferent ; owl:members (:i :j) ."))
           .unused) {
    found += construct + ':';
    for (const Term& term : terms) found += ' ' + term.value.substr(term.value.rfind('/') + 1);
    found += '\n';
  }
  EXPECT_EQ(found,
            "a class expression that is malformed, cyclic or over 100 deep: C\nowl:AllDifferent: i j\n"
            "owl:allValuesFrom as a condition: B\nowl:complementOf: A\nowl:disjointWith: A\n"
            "owl:unionOf as a conclusion: p\n");
}

}  // namespace
}  // namespace roost::testing
