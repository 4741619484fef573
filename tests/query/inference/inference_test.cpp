#include <fmt/core.h>
#include <gmock/gmock.h>

#include "loader/edit/store_editor.h"
#include "query/syntax/parser.h"
#include "tests/loader/store_expectations.h"
#include "tests/query/asking.h"
#include "tests/query/layouts.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;

class Inferring : public ::testing::Test {
 protected:
  void start(std::string_view ontology, std::string_view data) {
    store_.options.ontology = ontology_of(ontology);
    store_.load_text(data);
    store_.infer();
  }

  void update(const std::string& text) {
    run_update(store_, sparql::parse_update(text, {.prefixes = store_.mapping().prefixes}));
  }

  TestStore store_;
};

constexpr std::string_view offices = R"(
  :Boss owl:equivalentClass [ owl:intersectionOf (:Person [ owl:onProperty :heads ; owl:someValuesFrom :Unit ]) ] .
  :heads rdfs:subPropertyOf :worksFor . :worksFor rdfs:range :Unit ; owl:inverseOf :employs .
  :name rdfs:domain :Person .)";
constexpr std::string_view staff =
    ":ann a :Person ; :name 'Ann' ; :heads :lab . :bob a :Person ; :name 'Bob' ; :worksFor :lab .";

TEST_F(Inferring, ShowsClassesAndPropertiesInPlainSql) {
  start(offices, staff);
  EXPECT_EQ(store_.sql("SELECT name FROM boss"), "Ann");
  EXPECT_EQ(store_.sql("SELECT uri FROM unit"), "http://example.org/lab");
  EXPECT_EQ(store_.sql("SELECT name FROM entailed_employs e JOIN person p ON p.id = e.value ORDER BY 1"),
            "Ann\nBob");
  EXPECT_EQ(store_.sql("SELECT count(*) FROM instances_of('boss')"), "1");
  EXPECT_EQ(ask(store_, "SELECT ?x { ?x a :Boss }", {.asserted = true}), "");
  expect_holds(store_, staff);

  EXPECT_TRUE(store_.infer(false).changed);
  EXPECT_FALSE(store_.infer(false).changed);
  EXPECT_EQ(
      store_.sql("SELECT (SELECT count(*) FROM boss), (SELECT count(*) FROM unit), count(*) FROM person"),
      "0|0|2");
  expect_holds(store_, staff);
}

TEST_F(Inferring, StoresNothingForAnInverse) {
  start(offices, staff);
  EXPECT_EQ(store_.infer().stored.values, 1U);
  EXPECT_EQ(ask(store_, "SELECT ?x { :lab :employs ?x }"), ":ann | :bob");
}

TEST_F(Inferring, FollowsUpdatesAndClear) {
  start(offices, staff);
  update("DELETE { ?x :heads ?u } INSERT { :bob :heads ?u } WHERE { ?x a :Boss ; :heads ?u }");
  EXPECT_EQ(store_.sql("SELECT name FROM boss"), "Bob");
  EXPECT_EQ(ask(store_, "SELECT ?x { ?x :worksFor :lab }"), ":bob");
  update("CLEAR DEFAULT ; INSERT DATA { GRAPH :g { :eve :name 'Eve' ; :heads :lab } }");
  EXPECT_EQ(ask(store_, "SELECT * { ?s ?p ?o }"), "");
}

TEST_F(Inferring, DoesNotLetACycleSupportItself) {
  start(
      ":Sick owl:equivalentClass [ owl:onProperty :met ; owl:someValuesFrom :Sick ] . :met a "
      "owl:SymmetricProperty .",
      ":a :met :b . :b :met :c . :c :met :a . :a :met :zero . :zero a :Sick .");
  EXPECT_EQ(store_.sql("SELECT count(*) FROM sick"), "4");
  update("DELETE DATA { :zero a :Sick }");
  EXPECT_EQ(store_.sql("SELECT count(*) FROM sick"), "0");
}

TEST_F(Inferring, MergesAndPartsIndividualsByAKey) {
  start(":mail a owl:InverseFunctionalProperty . :name a owl:DatatypeProperty .",
        ":a :mail 'x@y' ; :name 'A' . :b :mail 'x@y' . :c :likes :b .");
  EXPECT_EQ(ask(store_, "SELECT ?x ?n { :c :likes ?x . ?x :name ?n }"), R"(:a "A" | :b "A")");
  EXPECT_EQ(ask(store_, "SELECT * { ?x owl:sameAs ?y }"), ":a :b | :b :a");
  update("DELETE DATA { :b :mail 'x@y' }");
  EXPECT_EQ(ask(store_, "SELECT ?x { :c :likes ?x }"), ":b");
}

TEST_F(Inferring, KnowsSameAsWithoutAnOntology) {
  store_.load_text(":a a :Cat ; owl:sameAs :b .");
  store_.infer();
  store_.load_text(":b :age 3 ; a :Pet .");
  EXPECT_EQ(
      store_.sql("SELECT count(*) FROM cat JOIN pet USING (id) JOIN entailed_age USING (id) WHERE value = 3"),
      "2");
}

TEST_F(Inferring, KeepsSavedViewsRight) {
  store_.options.ontology = ontology_of(offices);
  store_.load_text(staff);
  store_.store().save_view({.name = "workers", .query = "SELECT ?x { ?u :employs ?x }"});
  store_.infer();
  EXPECT_EQ(store_.sql("SELECT count(*) FROM workers"), "2");
  store_.load_text(":shop :employs :cy .");
  EXPECT_EQ(store_.sql("SELECT count(*) FROM workers"), "3");
  store_.infer(false);
  EXPECT_EQ(store_.sql("SELECT x FROM workers"), "http://example.org/cy");
}

TEST_F(Inferring, RefusesOnlyTheSqlWritesThatARuleReads) {
  start(offices, staff);
  EXPECT_THAT([&] { store_.sql("UPDATE person SET heads = NULL"); }, fails_with("roost update"));
  store_.sql("UPDATE person SET name = upper(name)");
  EXPECT_EQ(ask(store_, "SELECT ?n { ?x a :Boss ; :name ?n }"), "\"ANN\"");
  update("INSERT DATA { :cy :name 'Cy' }");
  EXPECT_THAT([&] { store_.sql("UPDATE person SET name = NULL WHERE name = 'Cy'"); }, fails_with("stale"));
  store_.infer(false);
  store_.sql("UPDATE person SET heads = NULL");
  EXPECT_EQ(ask(store_, "SELECT * { ?x :heads ?y }"), "");
}

TEST_F(Inferring, IsVerifiedByCheck) {
  start(offices, staff);
  store_.sql("UPDATE roost_property SET inferred_subject_tables = '{}'");
  EXPECT_THAT(check_store(store_.address()).problems, ElementsAre(HasSubstr("would not look for: 1")));
  store_.sql("DELETE FROM roost_inferred WHERE predicate <> 0");
  EXPECT_THAT(check_store(store_.address()).problems, ElementsAre(HasSubstr("not stored: 1")));
  store_.infer(false);
  store_.infer();
  expect_holds(store_, staff);
}

TEST_F(Inferring, LeavesOutWhatTheRulesGuarantee) {
  start(std::string(offices) + ":in a owl:TransitiveProperty .",
        std::string(staff) + ":lab :in :wing . :wing :in :site .");
  EXPECT_THAT(sql_of(store_, "SELECT ?x { ?x :worksFor ?u . ?u a :Unit }"), Not(HasSubstr("unit")));
  EXPECT_THAT(sql_of(store_, "SELECT ?x { ?x :in+ :site }"), Not(HasSubstr("RECURSIVE")));
  EXPECT_EQ(ask(store_, "SELECT ?x { ?x :in* :site }"), ":lab | :site | :wing");
}

TEST_F(Inferring, IsNoChangeToTheSchema) {
  start(std::string(offices) + ":Woman rdfs:subClassOf :Person .", std::string(staff) + ":ann a :Woman .");
  store_.sql("CREATE VIEW mine AS SELECT name FROM boss JOIN entailed_works_for USING (id)");
  const SchemaOutcome outcome = store_.change_schema({.ontology = *store_.options.ontology, .apply = true});
  EXPECT_THAT(outcome.changes, ::testing::IsEmpty());
  EXPECT_EQ(store_.sql("SELECT name FROM mine"), "Ann");
}

TEST_F(Inferring, StoresWhatWouldUnfoldIntoTooManyRules) {
  std::string ontology;
  std::string conditions;
  std::string data = ":y :p0 :v .";
  for (int part = 0; part < 12; ++part) {
    const std::string has_part = fmt::format("[ owl:onProperty :p{} ; owl:minCardinality 1 ]", part);
    ontology += fmt::format(":Has{} rdfs:subClassOf {} .", part, has_part);
    conditions += has_part;
    data += fmt::format(fmt::runtime(part % 3 == 0   ? ":x a :Has{} ."
                                     : part % 3 == 1 ? ":x :p{} 1 ."
                                                     : ":x :p{} :v ."),
                        part);
  }
  start(ontology + ":Whole owl:intersectionOf (" + conditions + ") .", data);
  EXPECT_LT(std::stoi(store_.sql("SELECT max(rule) FROM roost_rule")), 100);
  EXPECT_EQ(ask(store_, "SELECT * { ?x a :Whole }"), ":x");
  update("DELETE DATA { :x :p11 :v }");
  EXPECT_EQ(ask(store_, "SELECT * { ?x a :Whole }"), "");
}

TEST_F(Inferring, ClosesLongChainsAndLargeCliques) {
  std::string data;
  for (int node = 0; node < 120; ++node)
    data += fmt::format(":n{0} :in :n{1} . :t{0} owl:sameAs :t{1} . :c{0} :beside :c{1} .", node, node + 1);
  start(":in a owl:TransitiveProperty . :beside a owl:TransitiveProperty , owl:SymmetricProperty .", data);
  const auto counts = [&] { return ask(store_, "SELECT ?p (COUNT(*) AS ?n) { ?s ?p ?o } GROUP BY ?p"); };
  EXPECT_EQ(counts(), ":beside 14641 | :in 7260 | owl:sameAs 14520");
  update("DELETE DATA { :n20 :in :n21 . :t20 owl:sameAs :t21 . :c20 :beside :c21 }");
  EXPECT_EQ(counts(), ":beside 10441 | :in 5160 | owl:sameAs 10320");
  update("INSERT DATA { :n120 :in :n0 . :t120 owl:sameAs :t0 . :c120 :beside :c0 }");
  EXPECT_EQ(counts(), ":beside 14641 | :in 7260 | owl:sameAs 14520");
}

TEST_F(Inferring, CopesWithExpressionsThatShareTheirParts) {
  for (const auto& [bottom, classes] :
       {std::pair("owl:oneOf (:i)", ":Flat"), {"owl:onProperty :p ; owl:hasValue :i", ":Deep | :Flat"}}) {
    std::string ontology =
        fmt::format("_:e0 {} . _:e40 rdfs:subClassOf :Deep . :p rdfs:domain :Flat .", bottom);
    for (int level = 0; level < 40; ++level) {
      ontology += fmt::format(
          "_:e{0} owl:intersectionOf ([ owl:onProperty :p ; owl:someValuesFrom _:e{1} ]"
          "[ owl:onProperty :q ; owl:someValuesFrom _:e{1} ]) .",
          level + 1, level);
    }
    TestStore store;
    store.options.ontology = ontology_of(ontology);
    store.load_text(":i :p :i ; :q :i .");
    store.infer();
    EXPECT_EQ(ask(store, "SELECT ?c { :i a ?c }"), classes);
  }
}

TEST_F(Inferring, ReadsLittleOfALargeStoreForASmallChange) {
  std::string data;
  for (int person = 0; person < 5000; ++person)
    data += fmt::format(":p{0} a :Person ; :heads :u{0} .", person);
  start(offices, data);
  Connection& connection = store_.connection();
  const auto rows_read_so_far = [&] {
    return connection
        .execute(
            "SELECT sum(seq_tup_read + coalesce(idx_tup_fetch, 0)) FROM pg_stat_xact_user_tables WHERE "
            "schemaname = $1",
            {store_.address().schema})
        .integer(0, 0);
  };
  TestEditor editor(connection, store_.address());
  const std::int64_t before = rows_read_so_far();
  editor.remove(quads_of(":p7 :heads :u7 ."));
  editor.add(quads_of(":p8 :heads :u9 . :new a :Person ; :heads :u1 ."));
  EXPECT_LT(rows_read_so_far() - before, 1000);
  editor.commit();
  EXPECT_EQ(store_.sql("SELECT (SELECT count(*) FROM boss), (SELECT count(*) FROM unit)"), "5000|4999");
}

TEST_F(Inferring, ClassifiesTheWinesOfTheOwlGuide) {
  SKIP_WITHOUT_SHARED_DATA("ontologies/wine.rdf");
  store_.options.ontology = read_ontology({shared_data("ontologies/wine.rdf")});
  store_.load_files({shared_data("ontologies/wine.rdf")});
  store_.infer();
  const auto classes_of = [&](const std::string& wine) {
    return store_.sql(fmt::format(
        "SELECT string_agg(split_part(object, '#', 2), ' ') FROM entailed_triples WHERE subject LIKE '%#{}'",
        wine));
  };
  // By a value of its class, a transitive location, and an intersection of both.
  EXPECT_THAT(classes_of("ChateauMargaux"), AllOf(HasSubstr("RedWine"), HasSubstr("FrenchWine"),
                                                  HasSubstr("RedBordeaux"), Not(HasSubstr("WhiteWine"))));
  EXPECT_THAT(check_store(store_.address()).problems, ::testing::IsEmpty());
}

}  // namespace
}  // namespace roost::testing
