#include <fmt/core.h>

#include <random>

#include "core/rdf/vocabulary.h"
#include "mapper/planning/limits.h"
#include "query/exec/match.h"
#include "store/read/passes.h"
#include "tests/loader/store_expectations.h"

namespace roost::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

class Layout : public ::testing::Test {
 protected:
  Layout() {
    store_.options.ontology = ontology_of(R"(
        :Student rdfs:subClassOf :Person . :Teacher rdfs:subClassOf :Person . :Course a owl:Class .
        :name a owl:DatatypeProperty . :age a owl:DatatypeProperty . :takes a owl:ObjectProperty . :score a rdf:Property .
        :teaches rdfs:domain :Teacher ; rdfs:range :Course .
        :born a owl:FunctionalProperty ; rdfs:domain :Person ; rdfs:range xsd:date .)");
  }

  std::string columns(const std::string& table) {
    return store_.sql(
        fmt::format("SELECT string_agg(attname || ' ' || format_type(atttypid, NULL), ', ' ORDER BY attname) "
                    "FROM pg_attribute WHERE attrelid = '{}'::regclass AND attnum > 0 AND NOT attisdropped "
                    "AND attname NOT IN ('id', 'uri', 'type_set')",
                    table));
  }

  TestStore store_;
};

TEST_F(Layout, TakesColumnsAndTypesFromTheFirstLoad) {
  store_.load_text(
      R"(:a a :Student ; :name "A" ; :age 20 ; :takes :c , :d . :b a :Teacher ; :name "B" ; :age 40 , 40 . :c a :Course ; :name "C" .)");
  EXPECT_EQ(columns("thing"), "name text");
  EXPECT_EQ(columns("person"), "age bigint, born date, name text");
  EXPECT_EQ(store_.sql("SELECT name, age FROM person ORDER BY 1"), "A|20\nB|40");
  EXPECT_EQ(store_.sql("SELECT uri_of(value) FROM takes WHERE id = id_of('http://example.org/a') ORDER BY 1"),
            "http://example.org/c\nhttp://example.org/d");
  EXPECT_EQ(
      store_.sql(
          "SELECT ct FROM map WHERE uri IN ('http://example.org/c', 'http://example.org/d') ORDER BY uri"),
      "course\n");
}

TEST_F(Layout, IsTheSameAfterRoostSchemaAndWithAnyBudget) {
  store_.change_schema({.ontology = *std::exchange(store_.options.ontology, {})});
  EXPECT_EQ(store_.sql("SELECT count(*) FROM name"), "0");
  store_.options.budget.memory = 1;
  const LoadSummary summary = store_.load_text(
      R"(:a :takes :c . :b :age 1 . :a :name "A" . :b a :Teacher . :a :takes :d . :b :age 1 . :a a :Student .)");
  EXPECT_EQ(summary.rebuilt_holders, 5U);
  EXPECT_EQ(columns("student"), "born date, name text");
  EXPECT_EQ(columns("teacher"), "age bigint, born date");
}

TEST_F(Layout, ThatAProfileSettledSurvivesTheFirstLoad) {
  store_.change_schema(
      {.ontology = *store_.options.ontology,
       .profile = {.paths = {store_.folder().write(
                       "p.ttl", with_prefixes(":a a :Student ; :age 1 ; :name 'x', 'y' ."))}}});
  EXPECT_EQ(store_.sql("SELECT count(age) FROM student"), "0");
  store_.load_text(":b a :Student ; :age 1, 2 ; :name 'z' .");
  EXPECT_EQ(store_.sql("SELECT age, value FROM student JOIN name USING (id)"), "1|z");
  EXPECT_EQ(store_.sql("SELECT object, cause FROM overflow_triples"), "2|second value for a column");
}

TEST_F(Layout, HasArraysOnRequest) {
  store_.options.multi = MultiMode::array;
  store_.load_text(R"(:a a :Student ; :score 1.5 , 2.50 ; :name "x"@en , "y" .)");
  EXPECT_EQ(store_.sql("SELECT score, name, name_lang FROM student"), "{1.5,2.50}|{y,x}|{NULL,en}");
}

TEST_F(Layout, MovesARowAsItsClassesChange) {
  store_.load_text(":a a :Student ; :name 'A' . :b :name 'B' .");
  store_.load_text(":a :teaches :c . :b a :Person , :Student .");
  EXPECT_EQ(store_.sql("SELECT name, p.tableoid::regclass, ct FROM person p JOIN map USING (id) ORDER BY 1"),
            "A|student__teacher|student__teacher\nB|student|student");
  expect_holds(store_, ":a a :Student ; :name 'A' ; :teaches :c . :b :name 'B' ; a :Person , :Student .");
}

TEST_F(Layout, GainsCompanionsAndColumnsOnlyWhenDataNeedsThem) {
  store_.load_text(":a a :Student ; :age 20 ; :name 'A' .");
  EXPECT_EQ(columns("student"), "age bigint, born date, name text");
  store_.load_text(
      R"(:b a :Student ; :age "+021"^^xsd:int ; :name "B"@de . :c a :Course ; :name 'C' ; :score true .)");
  EXPECT_EQ(store_.sql("SELECT age, age_lexical, age_datatype, name_lang FROM student ORDER BY 1"),
            "20|||\n21|+021|http://www.w3.org/2001/XMLSchema#int|de");
  EXPECT_EQ(columns("course"), "name text, name_lang text, score boolean");
  EXPECT_EQ(store_.sql("SELECT count(*) FROM overflow"), "0");
}

TEST_F(Layout, IndexesLongTextByPrefix) {
  store_.load_text(":a :name 'short' .");
  std::mt19937 random(3);
  std::string text;
  while (text.size() < 9000) text += std::to_string(random());
  store_.load_text(fmt::format(":b :name '{0}' ; :unknown '{0}' . <http://example.org/{0}> :age 1 .", text));
  EXPECT_EQ(store_.sql("SELECT max(length(name)) FROM thing"), std::to_string(text.size()));
  EXPECT_EQ(store_.sql("SELECT indexname FROM pg_indexes WHERE schemaname = current_schema AND indexname "
                       "LIKE 'thing$name%'"),
            "thing$name$prefix");
}

TEST_F(Layout, CountsOverflowByPropertyAndCause) {
  const LoadSummary summary = store_.load_text(
      R"(:a :born "2000-01-01"^^xsd:date , "2001-01-01"^^xsd:date , "2002-01-01"^^xsd:date , "x"^^xsd:date , :b ;
      :other 1 ; a :Other . :g { :a :name "n" } :a :other 1 .)");
  std::vector<std::string> lines;
  for (const OverflowCount& entry : summary.overflow) {
    lines.push_back(fmt::format("{} {} {}", entry.count,
                                entry.property.substr(entry.property.find_last_of("#/") + 1),
                                describe(entry.cause)));
  }
  EXPECT_THAT(lines, ::testing::UnorderedElementsAre(
                         "2 born second value for a column", "1 born not valid for its datatype",
                         "1 born wrong type for the column", "1 other property not in the schema",
                         "1 type class not in the schema", "1 name in a named graph"));
  EXPECT_EQ(summary.duplicates(), 1U);
  EXPECT_THAT(summary.warnings, ::testing::IsEmpty());
}

TEST_F(Layout, WarnsWhenTheOntologyMatchesNothing) {
  EXPECT_THAT(
      store_.load_text("@prefix s: <https://example.org/> . s:a a s:Student ; s:name 'A' ; rdfs:label 'A' .")
          .warnings,
      ElementsAre(AllOf(HasSubstr("MATCHES ALMOST NONE"), HasSubstr("is <http://example.org/>"),
                        HasSubstr("uses <https://example.org/>"))));
}

TEST_F(Layout, ComesFromTheDataWithNoOntology) {
  store_.options.ontology.reset();
  store_.load_text(":a a :Book ; :pages 10 ; :tag 'x', 'y' . :b a :Car ; :speed 1.5 .");
  store_.load_text(":c a :Boat ; :speed 2.5 ; :flag true .");
  EXPECT_EQ(columns("book"), "pages bigint");
  EXPECT_EQ(columns("boat"), "flag boolean, speed numeric");
  EXPECT_EQ(store_.sql("SELECT (SELECT count(*) FROM tag), (SELECT count(*) FROM overflow)"), "2|0");
}

TEST_F(Layout, IsNotChangedByTheFlagsOfALaterLoad) {
  store_.load_text(":a :name 'A' .");
  store_.options.multi = MultiMode::array;
  EXPECT_THAT([&] { store_.load_text(":b :name 'B' ."); }, fails_with("--multi table"));
  store_.options = {.ontology = ontology_of(":X a owl:Class .")};
  EXPECT_THAT([&] { store_.load_text(":b :name 'B' ."); }, fails_with("different ontology"));
  expect_holds(store_, ":a :name 'A' .");
}

TEST(Caps, OnCombinationsKeepAnswersRight) {
  std::string data;
  for (unsigned subject = 1; subject < 512; ++subject) {
    for (unsigned bit = 0; bit < 9; ++bit) {
      if ((subject >> bit & 1U) != 0) data += fmt::format(":s{} a :C{} .", subject, bit);
    }
  }
  TestStore store;
  EXPECT_THAT(store.load_text(data).warnings,
              ElementsAre(HasSubstr("252 combinations of classes have no table")));
  const Mapping mapping = store.mapping();
  EXPECT_EQ(mapping.tables.size(), 1 + 9 + max_combination_tables);
  EXPECT_EQ(store.sql("SELECT count(*) FROM instances_of('c8')"), "256");
  int matches = 0;
  match(store.connection(), mapping,
        {.predicate = make_iri(std::string(rdf::type)), .object = make_iri("http://example.org/C8")},
        store::query_pipeline({}), {}, [&](auto&&...) { ++matches; });
  EXPECT_EQ(matches, 256);
  EXPECT_EQ(dataset_difference(quads_of(data), store.dump()), "");
}

TEST(ManyColumns, AreAllInTheTriplesView) {
  std::string data;
  for (int table = 0; table < 4; ++table) {
    for (int property = 0; property < 130; ++property) {
      data += fmt::format(":s{0} a :C{0} ; :p{1} {2} .", table, property,
                          std::array{"1, 02", "'x'@en", ":o"}.at(property % 3));
    }
  }
  data += ":sparse a :C0 .";
  TestStore store;
  store.options.multi = MultiMode::array;
  store.load_text(data);
  EXPECT_EQ(
      store.sql("SELECT object, count(*), min(lang) FROM triples WHERE object !~ '/C' GROUP BY 1 ORDER BY 1"),
      "02|176|\n1|176|\nhttp://example.org/o|172|\nx|172|en");
}

TEST(Caps, OnColumnsKeepTheWidestRowWithinAPage) {
  std::string first;
  std::string second;
  for (int property = 0; property < 230; ++property) {
    first += fmt::format(":a :p{0} 'twenty-three bytes, {0:03}' .", property);
    second += fmt::format(":b :p{0} 'twenty-three bytes, {0:03}'@a-aaaaaaaa-bbbbbbbb-{0:03} .", property);
  }
  TestStore store;
  store.load_text(first);
  EXPECT_EQ(store.load_text(second).overflowed(), 2 * max_planned_columns - max_columns);
  EXPECT_EQ(dataset_difference(quads_of(first + second), store.dump()), "");
}

}  // namespace
}  // namespace roost::testing
