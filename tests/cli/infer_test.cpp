#include <gmock/gmock.h>

#include "tests/support/isomorphism.h"
#include "tests/support/process.h"
#include "tests/support/test_store.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;

TEST(InferCommand, TurnsOnAndOffAndLeavesTheDumpAlone) {
  TestStore store;
  const auto roost = [&](const std::vector<std::string>& arguments) {
    return run_roost(store.command(arguments));
  };
  EXPECT_THAT(roost({"infer"}).err, HasSubstr("there is no Roost store"));

  store.options.ontology = ontology_of(":knows a owl:SymmetricProperty ; rdfs:range :Person .");
  store.load_text(":ann :knows :bob .");
  const ProcessResult on = roost({"infer"});
  EXPECT_EQ(on.status, 0);
  EXPECT_EQ(on.out, "");
  EXPECT_EQ(on.err, "Inference is on: 2 class memberships and 1 property value are stored as inferred.\n");
  EXPECT_THAT(roost({"infer"}).err, HasSubstr("already on"));
  EXPECT_THAT(roost({"status"}).out, HasSubstr("inference     on; 2 class memberships"));

  EXPECT_EQ(dataset_difference(quads_of(":ann :knows :bob ."), quads_of(roost({"dump"}).out)), "");
  const std::vector<Quad> entailed =
      quads_of(":ann :knows :bob ; a :Person . :bob :knows :ann ; a :Person .");
  EXPECT_EQ(dataset_difference(entailed, quads_of(roost({"dump", "--inferred"}).out)), "");
  EXPECT_EQ(quads_of(roost({"match", ":bob", "*", "*"}).out).size(), 2U);
  EXPECT_EQ(roost({"match", "--asserted", ":bob", "*", "*"}).out, "");

  EXPECT_EQ(roost({"infer", "--off"}).err, "Inference is off.\n");
  EXPECT_EQ(roost({"dump", "--inferred"}).out, roost({"dump"}).out);
}

TEST(SchemaCommand, NamesTheAxiomsThatItDoesNotUse) {
  TestStore store;
  std::string ontology;
  for (const char* name : {"A", "B", "C", "D", "E", "F", "G"})
    ontology += std::string(":") + name + " owl:disjointWith :Z .";
  const auto file = store.folder().write("ontology.ttl", with_prefixes(ontology + ":Z a owl:Class ."));
  EXPECT_THAT(run_roost(store.command({"schema", file})).err,
              HasSubstr("  owl:disjointWith: :A :B :C :D :E :F and 1 more"));
  EXPECT_EQ(run_roost({"schema", "--unused", file}).out, "  owl:disjointWith: :A :B :C :D :E :F :G\n");
}

}  // namespace
}  // namespace roost::testing
