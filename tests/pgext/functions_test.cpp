#include <future>

#include "loader/bulk/schema_change.h"
#include "tests/pgext/extension_fixture.h"
#include "tests/support/test_database.h"
#include "tests/support/waiting.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

constexpr const char* inns = R"(:a a :Inn ; :name "Anchor" ; :stars 3 ; :has :pool, :bar .
  :b a :Hotel ; :name "Bell's" ; :stars 3 ; :has :bar . :c a :Hotel ; :stars 5 ; :has :pool . :x :has :pool .)";

class SqlFunctions : public ExtensionTest {
 protected:
  void SetUp() override {
    ExtensionTest::SetUp();
    if (IsSkipped()) return;
    store.options.ontology = ontology_of(
        ":Inn rdfs:subClassOf :Hotel . :name a owl:DatatypeProperty . :stars a owl:DatatypeProperty . :has a "
        "owl:ObjectProperty .");
    store.load_text(inns);
  }

  std::string three_stars() { return sql("SELECT roost.bitset_count('hotel', ':stars 3')"); }
};

TEST_F(SqlFunctions, AnswerEveryFormOfQuery) {
  EXPECT_EQ(sql("SELECT * FROM roost.sparql('SELECT ?s ?name ?stars { ?s a :Hotel ; :stars ?stars OPTIONAL { "
                "?s :name ?name } } ORDER BY DESC(?s) LIMIT 2')"),
            "{\"s\": \"http://example.org/c\", \"name\": null, \"stars\": 5}\n{\"s\": "
            "\"http://example.org/b\", \"name\": \"Bell's\", \"stars\": 3}");
  EXPECT_EQ(sql("SELECT roost.sparql('ASK { :a a :Hotel }'), roost.sparql('ASK { :a a :Hotel }', asserted => "
                "true)"),
            R"({"ask": true}|{"ask": false})");
  EXPECT_EQ(sql("SELECT s ->> 'object', s ->> 'term' FROM roost.sparql('CONSTRUCT WHERE { :a :name ?n }') s"),
            "Anchor|\"Anchor\"");
  EXPECT_EQ(sql("SELECT sum(stars) FROM roost.sparql('SELECT * { ?h :stars ?stars }') s, jsonb_to_record(s) "
                "AS r(stars int)"),
            "11");
  EXPECT_EQ(sql(sql("SELECT roost.sparql_to_sql('SELECT ?n { :b :name ?n }')")), "Bell's");
  EXPECT_EQ(store.connection()
                .execute("SELECT count(*) FROM roost.sparql('SELECT * { ?s :has ?o }', store => $1)",
                         {store.address().schema})
                .text(0, 0),
            "5");
}

TEST_F(SqlFunctions, TurnEveryFailureIntoAnErrorOfTheSession) {
  EXPECT_THAT(failure_of("SELECT roost.sparql('SELECT * { ?s ?p }')"), StartsWith("42601 query:1:18: "));
  EXPECT_THAT(failure_of("SELECT roost.sparql('ASK ' || repeat('{', 100000))"), StartsWith("42601"));
  EXPECT_THAT(failure_of("SELECT roost.sparql('DELETE WHERE { ?s ?p ?o }')"), StartsWith("42601"));
  EXPECT_THAT(failure_of("SELECT roost.sparql('ASK { SERVICE :x {} }')"), StartsWith("22023 SERVICE"));
  EXPECT_THAT(failure_of("SELECT roost.sparql('ASK {}', store => 'a''b')"),
              StartsWith("42P01 there is no Roost store in schema \"a'b\""));
  EXPECT_THAT(failure_of("SELECT roost.bitset('hotel', ':stars')"),
              HasSubstr("a feature is a property, a space and a value"));
  EXPECT_THAT(failure_of("SELECT roost.bitset('hotl')"), StartsWith("42704 the store has no class hotl"));
  EXPECT_THAT(failure_of("SELECT roost.feature('roost_class', 1, 'x')"), StartsWith("42809"));
  EXPECT_THAT(failure_of("UPDATE roost_store SET format_version = 99; SELECT roost.sparql('ASK {}')"),
              HasSubstr("upgrade Roost"));
  EXPECT_EQ(
      sql("SELECT count(*) FROM roost.sparql(NULL::text) UNION ALL SELECT count(*) FROM roost.facets(NULL)"),
      "0\n0");
}

TEST_F(SqlFunctions, LeakNothingWhenPostgresqlFailsUnderTheCompiler) {
  sql("UPDATE roost_class SET label = repeat('x', 50000); ALTER TABLE roost_prefix RENAME TO gone");
  EXPECT_THAT(failure_of("SELECT roost.sparql('ASK {}')"), StartsWith("42P01"));
  EXPECT_LT(growth_over_failures("PERFORM roost.sparql('ASK {}')", 200), 5000);
}

TEST_F(SqlFunctions, FindMembersAndFacetsWithOrWithoutAnIndex) {
  for (int indexed = 0; indexed < 2; ++indexed) {
    EXPECT_EQ(sql("SELECT uri_of(id) FROM roost.bitset_ids('hotel', ':has :pool', 'stars 3') id"),
              "http://example.org/a");
    EXPECT_EQ(sql("SELECT roost.bitset_count(':Hotel'), roost.bitset_count('Hotel', ':has :pool'), "
                  "roost.bitset_count('hotel', ':has :gym')"),
              "3|2|0");
    EXPECT_EQ(sql("SELECT roost.cardinality(roost.bitset('hotel', ':has :bar') - roost.bitset('inn'))"), "1");
    EXPECT_EQ(sql("SELECT value, count, is_approximate FROM roost.facets('SELECT ?h { ?h a :Hotel ; :has "
                  ":pool }', '{has}')"),
              "http://example.org/pool|2|f\nhttp://example.org/bar|1|f");
    EXPECT_EQ(
        sql("SELECT value, count FROM roost.facets('SELECT ?h { ?h a :Hotel }', '{stars}', 1, '{stars=2}')"),
        "2|2");
    make_bitsets(store, "hotel");
  }
}

TEST_F(SqlFunctions, TheCacheFollowsSnapshotsAndRollback) {
  make_bitsets(store, "hotel");
  EXPECT_EQ(three_stars(), "2");
  sql("BEGIN; SAVEPOINT s; UPDATE hotel SET stars = 3");
  EXPECT_EQ(three_stars(), "3");
  sql("ROLLBACK TO s; UPDATE inn SET stars = 1");
  EXPECT_EQ(three_stars(), "1");
  sql("ROLLBACK; BEGIN ISOLATION LEVEL REPEATABLE READ");
  EXPECT_EQ(three_stars(), "2");
  update_store(store, "INSERT DATA { :d a :Inn ; :stars 3 . :e a :Inn ; :stars 3 }");
  EXPECT_EQ(three_stars(), "2");
  sql("COMMIT; SET roost.cache_size = 0");
  EXPECT_EQ(three_stars(), "4");
  sql("VACUUM FULL \"hotel_bitset$bitmaps\"");
  EXPECT_EQ(three_stars(), "4");
}

TEST_F(SqlFunctions, ConcurrentWritersTakeTurns) {
  make_bitsets(store, "hotel");
  sql("BEGIN; UPDATE inn SET stars = 5");
  auto other = std::async(std::launch::async, [&] {
    update_store(store, "INSERT DATA { :a :has :gym . :d a :Inn ; :stars 5 }");
  });
  EXPECT_TRUE(
      eventually([&] { return sql("SELECT EXISTS (SELECT FROM pg_locks WHERE NOT granted)") == "t"; }));
  sql("COMMIT");
  other.get();
  EXPECT_EQ(sql("SELECT roost.bitset_count('hotel', ':stars 5'), roost.bitset_count('hotel', ':stars 5', "
                "':has :gym')"),
            "3|1");
  EXPECT_EQ(problems_of(store), "");
}

TEST_F(SqlFunctions, RefuseASnapshotFromBeforeTheTablesWereRewritten) {
  sql("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
  store.change_schema({.ontology = ontology_of(":Hotel a owl:Class ."), .apply = true});
  EXPECT_THAT(failure_of("SELECT roost.sparql('ASK { :b a :Hotel }')"), StartsWith("40001"));
}

TEST(ExtensionRights, AreTheCallersEvenForWhatTheSessionHasCached) {
  SKIP_WITHOUT_EXTENSION();
  const TestDatabase database;
  TestStore store(database.address());
  use_extension(store);
  store.load_text(inns);
  Connection session(database.superuser_conninfo());
  session.execute(
      "CREATE ROLE guest; GRANT USAGE ON SCHEMA rdf TO guest; GRANT SELECT, UPDATE ON ALL TABLES IN SCHEMA "
      "rdf TO guest");
  make_bitsets(store, "hotel");
  const Sql feature =
      "SELECT roost.cardinality(roost.feature('rdf.hotel_bitset$bitmaps', "
      "rdf.id_of('http://example.org/has'), 'http://example.org/pool'))";
  EXPECT_EQ(session.execute(feature).text(0, 0), "1");
  session.execute("REVOKE ALL ON rdf.hotel_bitset$bitmaps FROM guest; SET ROLE guest");
  EXPECT_THAT([&] { session.execute(feature); },
              ::testing::ThrowsMessage<DatabaseError>(HasSubstr("permission denied")));
  EXPECT_EQ(session.execute("UPDATE rdf.hotel SET stars = 1; SELECT roost.bitset_count('hotel', ':stars 1')")
                .text(0, 0),
            "2");
  EXPECT_EQ(problems_of(store), "");
  session.execute("RESET ROLE; REVOKE SELECT ON rdf.has FROM guest; SET ROLE guest");
  EXPECT_THAT([&] { session.execute("SELECT roost.sparql('SELECT * { ?s :has ?o }')"); },
              ::testing::ThrowsMessage<DatabaseError>(HasSubstr("permission denied")));
}

}  // namespace
}  // namespace roost::testing
