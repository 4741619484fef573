#include <gmock/gmock.h>

#include "tests/support/isomorphism.h"
#include "tests/support/process.h"
#include "tests/support/test_store.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;

TEST(UpdateCommand, KnowsTheOntologysPrefixesAndReportsOnStderr) {
  TestStore store;
  store.options.ontology = ontology_of(":Student rdfs:subClassOf :Person .");
  store.load_text(":ann a :Student .");
  const std::string text = "INSERT { ?x :age 20 } WHERE { ?x a :Person }";
  EXPECT_EQ(run_roost(store.command({"update", "--asserted", text})).err, "Added 0 triples, removed 0\n");

  const ProcessResult result = run_roost(store.command({"update", text}));
  EXPECT_EQ(result.status, 0);
  EXPECT_EQ(result.out, "");
  EXPECT_EQ(result.err, "Added 1 triple, removed 0\n");
  EXPECT_EQ(dataset_difference(quads_of(":ann a :Student ; :age 20 ."), store.dump()), "");
}

TEST(UpdateCommand, LoadsRelativeToItsFileOrElseTheWorkingFolder) {
  TestStore store;
  const auto folder = store.folder().write("data.ttl", with_prefixes(":s :p 1 .")).parent_path();
  const auto request =
      store.folder().write("request.ru", "LOAD <data.ttl> INTO GRAPH <http://example.org/g>");
  EXPECT_EQ(run_roost(store.command({"update", "LOAD <data.ttl>"}), {.folder = folder}).status, 0);
  EXPECT_EQ(run_roost(store.command({"update", "-f", request})).status, 0);
  EXPECT_EQ(dataset_difference(quads_of(":s :p 1 . :g { :s :p 1 }"), store.dump()), "");
}

TEST(UpdateCommand, FailsAsAWhole) {
  TestStore store;
  store.load_text(":s :p 1 .");
  const ProcessResult malformed = run_roost(store.command({"update", "CLEAR ALL; INSERT DATA { ?s a 1 }"}));
  EXPECT_EQ(malformed.status, 1);
  EXPECT_THAT(malformed.err, HasSubstr("update:1:26: INSERT DATA cannot hold variables"));
  const ProcessResult missing = run_roost(store.command({"update", "CLEAR ALL; LOAD <missing.ttl>"}));
  EXPECT_EQ(missing.status, 1);
  EXPECT_THAT(missing.err, HasSubstr("missing.ttl"));
  EXPECT_EQ(run_roost(store.command({"update"})).status, 2);
  EXPECT_EQ(store.dump().size(), 1U);
}

}  // namespace
}  // namespace roost::testing
