#include <gmock/gmock.h>

#include "tests/query/asking.h"
#include "tests/query/campus.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

class Scans : public ::testing::Test {
 protected:
  static void SetUpTestSuite() { load_campus(store.emplace()); }
  static void TearDownTestSuite() { store.reset(); }

  static std::string answer(std::string_view query, bool asserted = false) {
    return ask(*store, query, {asserted});
  }

  // With the schema left out.
  static std::string sql(std::string_view query, const sparql::QueryOptions& options = {}) {
    Mapping mapping = store->mapping();
    mapping.schema = "rdf";
    return sparql::compile(query_of(query), {whole_pipeline(), mapping, options}).sql.text();
  }

  static inline std::optional<TestStore> store;
};

TEST_F(Scans, PatternsOnOneRowReadOneFamilyOnce) {
  const char* query =
      "SELECT ?x ?name ?email { ?x a :Professor ; :worksFor :cs ; :name ?name ; :email ?email }";
  EXPECT_EQ(sql(query),
            "SELECT x.uri AS x, x.name, x.email\n"
            "FROM rdf.professor AS x\n"
            "WHERE x.works_for = (SELECT id FROM rdf.map WHERE uri = 'http://example.org/cs')\n"
            "  AND x.name IS NOT NULL\n"
            "  AND x.email IS NOT NULL");
  EXPECT_EQ(answer(query), R"(:ada "Ada" "ada@cs" | :bob "Bob" "bob@cs")");
}

TEST_F(Scans, TheHierarchyIsVisibleUnlessOnlyAssertedTriplesAreAskedFor) {
  EXPECT_EQ(answer("SELECT ?x { ?x a :Person }"), ":ada | :bob | :cy | :di | :ed");
  EXPECT_EQ(answer("SELECT ?x { ?x a :Pupil }"), ":cy | :di | :ed");
  EXPECT_EQ(answer("SELECT ?x { ?x a :Student, :Employee }"), ":cy");
  EXPECT_EQ(answer("SELECT ?c { :ed a ?c }"), ":Person | :Pupil | :Student");
  EXPECT_EQ(answer("SELECT ?x { ?x a :Person }", true), "");
  EXPECT_EQ(answer("SELECT ?x { ?x a :Student }", true), ":di");
  EXPECT_EQ(answer("SELECT ?c { :ed a ?c }", true), "");
}

TEST_F(Scans, TypeSetsAreTestedOnlyWhereATableHasOtherRows) {
  EXPECT_THAT(sql("SELECT ?x { ?x a :Student }"), Not(HasSubstr("type_set")));
  EXPECT_THAT(sql("SELECT ?x { ?x a :Professor }", {true}),
              AllOf(HasSubstr("ONLY rdf.professor"), Not(HasSubstr("type_set"))));
  EXPECT_THAT(sql("SELECT ?x { ?x a :Student }", {true}), HasSubstr("type_set IN"));
}

TEST_F(Scans, OptionalBecomesANullableColumnEvenIfSomeTablesLackIt) {
  const char* query =
      "SELECT ?name ?salary ?email { ?x a :Person ; :name ?name OPTIONAL { ?x :salary ?salary } OPTIONAL { "
      "?x :email ?email } }";
  EXPECT_THAT(sql(query), Not(HasSubstr("JOIN")));
  EXPECT_EQ(answer(query), R"("Ada" 90.5 "ada@cs" | "Bob" - "bob@cs" | "Cy" - - | "Di" - - | "Ed" - -)");
}

TEST_F(Scans, AlternativeValuesOfAVariableBecomeOneList) {
  const char* query = "SELECT ?x { ?x :name ?n ; :age ?a FILTER(?n = 'Ada' || ?a = 20 || ?n = 'Cy') }";
  EXPECT_THAT(sql(query), HasSubstr("(x.name IN ('Ada', 'Cy') OR x.age = 20)"));
  EXPECT_EQ(answer(query), ":ada | :cy | :di");
}

TEST_F(Scans, PlacesThatCannotMatchAreLeftOut) {
  EXPECT_THAT(sql("SELECT * { ?x :advisor ?y . ?y :age ?age }"), Not(HasSubstr("overflow")));
  EXPECT_THAT(sql("SELECT * { ?x a :Course ; :salary ?s }"), Not(HasSubstr("FROM")));
  EXPECT_THAT(sql("SELECT * { ?x :age 'old' }"), Not(HasSubstr("FROM")));
  EXPECT_THAT(sql("SELECT * { ?x ?p :db }"), Not(HasSubstr("email")));
  EXPECT_THAT(sql("SELECT * { ?x a :Course ; ?p ?o }"), Not(HasSubstr("advisor")));
}

}  // namespace
}  // namespace roost::testing
