#include "query/update/updater.h"

#include <gmock/gmock.h>

#include "core/rdf/iri.h"
#include "tests/query/differential/random_query.h"
#include "tests/query/layouts.h"
#include "tests/support/isomorphism.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;

class SparqlUpdate : public ::testing::Test {
 protected:
  // "+added -removed", or the error.
  std::string update(const std::string& text, const sparql::QueryOptions& options = {}) {
    try {
      const auto [added, removed] =
          run_update(store_, sparql::parse_update(text, example_parse_options()), options);
      return "+" + std::to_string(added) + " -" + std::to_string(removed);
    } catch (const Error& error) {
      return error.what();
    }
  }

  std::string difference_from(std::string_view trig) {
    return dataset_difference(quads_of(trig), store_.dump());
  }

  std::string file(const std::string& name, std::string_view trig) {
    return '<' + file_iri(store_.folder().write(name, with_prefixes(trig))) + '>';
  }

  void load_people() {
    store_.options.ontology = ontology_of(
        R"(:Person a owl:Class . :Student rdfs:subClassOf :Person . :Teacher rdfs:subClassOf :Person .
        :age a owl:DatatypeProperty, owl:FunctionalProperty ; rdfs:domain :Person ; rdfs:range xsd:integer .)");
    store_.load_text(":ann a :Student ; :age 20 .");
  }

  TestStore& store() { return store_; }

 private:
  TestStore store_;
};

TEST_F(SparqlUpdate, CountsWhatReallyChanged) {
  EXPECT_EQ(update("INSERT DATA { :s :p 1, 01, 1 GRAPH :g { :s :p 1 } }"), "+3 -0");
  EXPECT_EQ(update("INSERT DATA { :s :p 1 }; DELETE DATA { :s :p 01, 2 . :unknown :p 1 }"), "+0 -1");
  EXPECT_EQ(difference_from(":s :p 1 . :g { :s :p 1 }"), "");
  EXPECT_EQ(update("DROP ALL"), "+0 -2");
  EXPECT_EQ(difference_from(""), "");
}

TEST_F(SparqlUpdate, MovesARowWhenItsTypeChanges) {
  load_people();
  EXPECT_EQ(update("DELETE { ?x a :Student } INSERT { ?x a :Teacher } WHERE { ?x a :Student }"), "+1 -1");
  EXPECT_EQ(store().sql("SELECT age FROM teacher"), "20");
  EXPECT_EQ(store().sql("SELECT count(*) FROM student"), "0");
  EXPECT_EQ(difference_from(":ann a :Teacher ; :age 20 ."), "");
}

TEST_F(SparqlUpdate, GivesAFreedColumnToAValueFromOverflow) {
  load_people();
  update("INSERT DATA { :ann :age 21 }");
  EXPECT_EQ(store().sql("SELECT count(*) FROM overflow"), "1");
  update("DELETE DATA { :ann :age " + store().sql("SELECT age FROM person") + " }");
  EXPECT_EQ(store().sql("SELECT count(age), (SELECT count(*) FROM overflow) FROM person"), "1|0");
}

TEST_F(SparqlUpdate, MatchesTheHierarchyButCopiesOnlyWhatIsAsserted) {
  load_people();
  const std::string mark = "INSERT { ?x :seen true } WHERE { ?x a :Person }";
  EXPECT_EQ(update(mark, {.asserted = true}), "+0 -0");
  EXPECT_EQ(update(mark), "+1 -0");
  EXPECT_EQ(update("MOVE DEFAULT TO :g"), "+3 -3");
  EXPECT_EQ(difference_from(":g { :ann a :Student ; :age 20 ; :seen true }"), "");
}

TEST_F(SparqlUpdate, FindsAllSolutionsFirstAndDeletesBeforeItInserts) {
  store().load_text(":a :n 1, 2, 3 .");
  update("DELETE { ?s :n ?n } INSERT { ?s :n ?next } WHERE { ?s :n ?n BIND(?n + 1 AS ?next) }");
  EXPECT_EQ(difference_from(":a :n 2, 3, 4 ."), "");
}

TEST_F(SparqlUpdate, ChangesNothingIfALaterOperationFails) {
  load_people();
  const Mapping before = store().mapping();
  EXPECT_THAT(
      update("INSERT DATA { :bob a :Student, :Teacher ; :age 030 }; CLEAR DEFAULT; COPY :typo TO DEFAULT"),
      HasSubstr("no graph <http://example.org/typo>"));
  EXPECT_EQ(difference_from(":ann a :Student ; :age 20 ."), "");
  EXPECT_TRUE(store().mapping() == before);
}

TEST_F(SparqlUpdate, MakesNewBlankNodesAndFindsStoredOnes) {
  update("INSERT DATA { :a :p _:x . _:x :n 1 }");
  update("INSERT DATA { :b :p _:x }");
  update("INSERT { ?old :q _:x . _:x :r [] } WHERE { ?s :p ?old }");
  update("DELETE WHERE { ?old :n 1 }");
  for (int i = 0; i < 2; ++i)
    update("INSERT { :c :p ?one, ?two } WHERE { BIND(BNODE() AS ?one) BIND(BNODE('k') AS ?two) }");
  EXPECT_EQ(difference_from(":a :p [ :q [ :r [] ] ] . :b :p [ :q [ :r [] ] ] . :c :p [], [], [], [] ."), "");
}

TEST_F(SparqlUpdate, LeavesOutStatementsThatRdfDoesNotAllow) {
  EXPECT_EQ(update("INSERT { ?text :p 1 . :s ?text 1 . :s :p ?unbound, ?tagged, ?spaced, ?text . GRAPH ?text "
                   "{ :s :p 1 } GRAPH ?unbound { :s :p 1 } } "
                   "WHERE { BIND('a' AS ?text) BIND(STRLANG('a', 'no tag') AS ?tagged) BIND(IRI('x:a b') AS "
                   "?spaced) }"),
            "+1 -0");
  EXPECT_EQ(difference_from(":s :p 'a' ."), "");
}

TEST_F(SparqlUpdate, LoadsLocalFiles) {
  const std::string source = file("my data.trig", ":s :p [ :q 1 ] . :own { :s :p 2 }");
  EXPECT_EQ(update("LOAD " + source + "; LOAD " + source + " INTO GRAPH :g"), "+5 -0");
  EXPECT_EQ(difference_from(":s :p [ :q 1 ] . :g { :s :p [ :q 1 ] } :own { :s :p 2 }"), "");
}

TEST_F(SparqlUpdate, LoadsNothingFromABadFileOrTheNetwork) {
  store().load_text(":s :p 0 .");
  const std::string broken = file("broken.ttl", ":s :p 1 .\n:s :p");
  EXPECT_THAT(update("LOAD " + broken), HasSubstr("broken.ttl:2:"));
  EXPECT_THAT(update("LOAD <urn:example:data>"), HasSubstr("only local files"));
  EXPECT_EQ(update("LOAD SILENT " + broken + "; LOAD SILENT <urn:example:data>"), "+0 -0");
  EXPECT_EQ(difference_from(":s :p 0 ."), "");
}

TEST_F(SparqlUpdate, KnowsAGraphOnlyByItsTriples) {
  store().load_text(":g { :s :p 1 }");
  EXPECT_THAT(update("CREATE GRAPH :g"), HasSubstr("already exists"));
  EXPECT_EQ(update("CREATE SILENT GRAPH :g; CREATE GRAPH :h; CREATE GRAPH :h; DROP GRAPH :none; MOVE SILENT "
                   ":h TO :g; MOVE :g TO :g"),
            "+0 -0");
}

}  // namespace
}  // namespace roost::testing
