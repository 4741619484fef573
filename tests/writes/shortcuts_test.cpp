// The packed copy and the marks of vacant columns stay true, whoever writes, and show a role no more than the
// tables.
#include "tests/loader/store_expectations.h"
#include "tests/writes/served_store.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

class Shortcuts : public ServedStore {
 protected:
  // Each item has a class of its own, and all have the same properties.
  static std::string catalogue(int first, int count) {
    std::string turtle;
    for (int item = first; item < first + count; ++item)
      turtle += fmt::format(":i{0} a :C{0} ; :name 'item {0}' ; :price {0} ; :tag 'a', 'b' .\n", item);
    return turtle;
  }

  void update(const std::string& text) { store_.store().update({with_prefix(text)}); }
  std::string copied_rows() { return store_.sql("SELECT count(*) FROM roost_packed"); }
  std::string explained(const std::string& pattern, std::vector<std::string> flags = {}) {
    flags.insert(flags.begin(), {"query", "--explain", with_prefix("SELECT * { " + pattern + " }")});
    return succeed(db_, flags);
  }
  Connection session() {
    Connection connection(db_);
    connection.execute("SET search_path = rdf");
    return connection;
  }
};

TEST_F(Shortcuts, PackAWideSchemaAndNoOther) {
  store_.load_text(catalogue(0, 10));
  EXPECT_FALSE(store_.mapping().has_packed_copy());
  store_.load_text(catalogue(10, 30));
  EXPECT_EQ(copied_rows(), "40");
  EXPECT_THAT(succeed(db_, {"status"}), HasSubstr("40 rows of 40 tables"));
  EXPECT_THAT(explained("?x :name 'item 7'"), HasSubstr("roost_packed"));
  EXPECT_THAT(explained("?x :name 'item 7'", {"--no-index"}), Not(HasSubstr("roost_packed")));
  EXPECT_THAT(succeed(db_, {"query", "--sql", with_prefix("SELECT * { ?x :name 'item 7' ; ?p ?o }")}),
              Not(HasSubstr("packed")));
  expect_holds(store_, catalogue(0, 40));
}

TEST_F(Shortcuts, PackAStoreThatOnlyUpdatesHaveFilled) {
  update("INSERT DATA { " + catalogue(0, 30) + "}");
  for (int item = 30; item < 35; ++item) update("INSERT DATA { " + catalogue(item, 1) + "}");
  EXPECT_EQ(copied_rows(), "35");
  expect_holds(store_, catalogue(0, 35));
}

TEST_F(Shortcuts, LeaveOutATableThatHasGrownLarge) {
  store_.load_text(catalogue(0, 40));
  std::string more;
  for (int item = 0; item < 5000; ++item) more += fmt::format(":m{} a :C0 ; :price 0 .\n", item);
  store_.load_text(more);
  EXPECT_EQ(copied_rows(), "39");
  EXPECT_EQ(count_of(db_, "?x :price 0"), "5001");
  expect_holds(store_, catalogue(0, 40) + more);
}

TEST_F(Shortcuts, FollowEveryKindOfWrite) {
  store_.load_text(catalogue(0, 40));
  update(
      "DELETE WHERE { :i0 ?p ?o } ; DELETE DATA { :i1 a :C1 } ; INSERT DATA { :i1 a :C2 ; :colour 'red'@en "
      "}");
  store_.sql("UPDATE c3 SET price = 300; UPDATE c4 SET name = repeat(md5('x'), 200)");
  EXPECT_EQ(count_of(db_, "?x a :C2 ; :name ?name"), "2");
  EXPECT_EQ(count_of(db_, "?x :price 300"), "1");
  EXPECT_EQ(count_of(db_, "?x :colour 'red'@en"), "1");
  EXPECT_EQ(count_of(db_, "?x :name ?name FILTER(STRLEN(?name) = 6400)"), "1");
  EXPECT_EQ(problems_of(store_), "");
  EXPECT_THAT([&] { store_.sql("DELETE FROM roost_packed"); }, fails_with("is a copy"));

  std::string ontology = ":name a rdf:Property . :price a rdf:Property . ";
  for (int item = 0; item < 40; ++item) ontology += fmt::format(":C{} rdfs:subClassOf :Item . ", item);
  store_.change_schema({.ontology = ontology_of(ontology), .apply = true});
  store_.infer();
  store_.sql("UPDATE item SET price = price + 1000");
  EXPECT_EQ(count_of(db_, "?x a :Item ; :price ?price FILTER(?price > 1000)"), "39");
  EXPECT_EQ(problems_of(store_), "");
  update("CLEAR DEFAULT");
  EXPECT_EQ(copied_rows(), "0");
}

TEST_F(Shortcuts, SpareAWideFamilyAColumnForOneValueUntilAVacuum) {
  store_.load_text(catalogue(0, 110));
  update("INSERT DATA { :untyped :price 5 }");
  EXPECT_EQ(store_.sql("SELECT count(*) FROM overflow"), "1");
  EXPECT_EQ(count_of(db_, "?x :price 5"), "2");
  succeed(db_, {"vacuum"});
  EXPECT_EQ(store_.sql("SELECT price FROM ONLY thing"), "5");
  expect_holds(store_, catalogue(0, 110) + ":untyped :price 5 .");
}

TEST_F(Shortcuts, AreCheckedAndRepaired) {
  store_.load_text(catalogue(0, 40));
  store_.sql(
      "BEGIN; SET LOCAL roost.writer = on; UPDATE roost_packed SET price = 0 WHERE price = 5; "
      "UPDATE roost_packed SET id = -id WHERE price = 6; COMMIT");
  EXPECT_THAT(problems_of(store_), ::testing::AllOf(HasSubstr("rows of c5 that the packed copy"),
                                                    HasSubstr("that no packed table has")));
  succeed(db_, {"check", "--repair"});
  EXPECT_EQ(count_of(db_, "?x :price 5"), "1");
}

TEST_F(Shortcuts, FailAWriterWhoseSnapshotIsOlderThanTheCopy) {
  store_.load_text(catalogue(0, 10));
  Connection stale = session();
  stale.execute("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
  store_.load_text(catalogue(10, 30));
  EXPECT_THAT([&] { stale.execute("UPDATE c1 SET price = 99"); }, fails_with("serialize"));
}

TEST_F(Shortcuts, ShowARoleWhatTheTablesDo) {
  store_.load_text(catalogue(0, 40));
  const std::string guest = new_role("guest");
  store_.sql(
      fmt::format("GRANT USAGE ON SCHEMA rdf TO {0}; GRANT SELECT, UPDATE ON ALL TABLES IN SCHEMA rdf TO {0}",
                  role("guest")));
  Connection connection(guest);

  const auto may_read_copy = [&] {
    return attempt(guest, {"query", "--explain", with_prefix("ASK { ?x :price 1 }")})
               .out.find("roost_packed") != std::string::npos;
  };
  connection.execute("UPDATE rdf.c1 SET price = 2");
  EXPECT_EQ(count_of(guest, "?x :price 2"), "2");
  EXPECT_TRUE(may_read_copy());

  store_.sql("ALTER TABLE c1 ENABLE ROW LEVEL SECURITY");
  EXPECT_EQ(count_of(guest, "?x :price 2"), "1");
  EXPECT_THAT([&] { connection.execute("SELECT name FROM rdf.roost_packed"); },
              fails_with("permission denied"));

  store_.sql("ALTER TABLE c1 DISABLE ROW LEVEL SECURITY; REVOKE SELECT ON c1 FROM " + role("guest"));
  EXPECT_THAT(attempt(guest, {"query", with_prefix("ASK { ?x :price 2 }")}).err,
              HasSubstr("permission denied"));
  EXPECT_THAT([&] { connection.execute("SELECT name FROM rdf.roost_packed"); },
              fails_with("permission denied"));
  EXPECT_EQ(count_of(guest, "?x a :C2"), "1");

  store_.sql(fmt::format("GRANT SELECT ON c1 TO {0}; REVOKE ALL ON roost_packed FROM {0}", role("guest")));
  EXPECT_EQ(count_of(guest, "?x :price 2"), "2");
  EXPECT_FALSE(may_read_copy());
}

TEST_F(Shortcuts, SurviveABackup) {
  store_.load_text(catalogue(0, 40));
  const TestDatabase restored;
  run_script(restored.conninfo(), run_process({"pg_dump", "--no-owner", "--schema", "rdf", db_}).out);
  run_script(restored.conninfo(), "UPDATE rdf.c1 SET price = 2");
  EXPECT_EQ(count_of(restored.conninfo(), "?x :price 2"), "2");
  succeed(restored.conninfo(), {"check"});
}

TEST_F(Shortcuts, SkipAVacantColumnUntilSomeoneFillsIt) {
  store_.load_text(":x :size 1 . :a a :A ; :name 'a' . :b a :B ; :name 'b' . :c a :C ; :name 'c' .");
  const std::string plan = explained("?s :size ?n");
  EXPECT_THAT(plan, HasSubstr("ONLY rdf.thing"));
  update("INSERT DATA { :a :size 2 }");
  EXPECT_EQ(count_of(db_, "?s :size ?n"), "2");
  store_.sql("UPDATE b SET size = 3");
  EXPECT_EQ(count_of(db_, "?s :size ?n"), "3");
  EXPECT_EQ(problems_of(store_), "");

  SKIP_WITHOUT_EXTENSION();
  use_extension(store_);
  Connection writer = session();
  const Sql count = "SELECT count(*) FROM roost.sparql('SELECT * { ?s <http://example.org/size> ?n }')";
  EXPECT_EQ(writer.execute(count).integer(0, 0), 3);
  writer.execute("BEGIN; UPDATE c SET size = 4");
  EXPECT_EQ(writer.execute(count).integer(0, 0), 4);
  writer.execute("ROLLBACK");
  EXPECT_EQ(writer.execute(count).integer(0, 0), 3);
}

TEST_F(Shortcuts, KeepTheSqlOfAVariablePredicateSmall) {
  std::string turtle = catalogue(0, 40);
  for (int property = 0; property < 100; ++property)
    turtle += fmt::format(":i{0} :one{1} :i1 ; :many{1} 1, 2 .\n", property % 40, property);
  store_.load_text(turtle);
  EXPECT_LT(succeed(db_, {"query", "--sql", "SELECT * { ?s ?p ?o . ?o ?q ?x }"}).size(), 5000U);
  EXPECT_EQ(count_of(db_, "?s ?p ?o . ?o ?q ?x"), "1400");
  EXPECT_EQ(count_of(db_, "?s ?p :i1"), "100");
}

}  // namespace
}  // namespace roost::testing
