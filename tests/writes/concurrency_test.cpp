// Updates beside each other, beside plain SQL and beside loads.
#include <fmt/core.h>
#include <gmock/gmock.h>
#include <sys/stat.h>

#include <fstream>
#include <future>

#include "tests/loader/store_expectations.h"
#include "tests/support/extension.h"
#include "tests/support/running_server.h"
#include "tests/support/waiting.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;

class SideBySide : public ::testing::Test {
 protected:
  SideBySide() {
    store_.load_text(
        ":ann a :Person ; :name 'Ann' ; :visits 1 ; :tag 'a', 'b' . :bob a :Person ; :name 'Bob' ; :visits 1 "
        "; :age 40 .");
    other_.execute(format_sql("SET search_path = {}", Identifier(store_.address().schema)));
  }

  sparql::UpdateSummary update(const std::string& request, const store::UpdateOptions& options = {}) {
    return store_.store().update(store::SparqlText{with_prefixes_for_sparql(request)}, options);
  }

  static std::string with_prefixes_for_sparql(const std::string& request) {
    return "PREFIX : <http://example.org/> " + request;
  }

  std::future<sparql::UpdateSummary> start(const std::string& request) {
    return std::async(std::launch::async, [this, request] { return update(request); });
  }

  void await_waiters(int count) {
    ASSERT_TRUE(eventually([&] {
      return std::stoi(store_.sql("SELECT count(DISTINCT pid) FROM pg_locks WHERE NOT granted")) >= count;
    }));
  }

  TestStore store_;
  Connection other_{store_.address().conninfo};  // for a transaction that stays open
};

constexpr const char* count_a_visit =
    "DELETE { :ann :visits ?n } INSERT { :ann :visits ?m } WHERE { :ann :visits ?n BIND(?n + 1 AS ?m) }";

TEST_F(SideBySide, AnUpdateKeepsWhatSqlWroteToAnotherValueOfTheSameSideTable) {
  other_.execute("BEGIN; UPDATE tag SET value = 'z' WHERE value = 'a'");
  auto removal = start("DELETE DATA { :ann :tag 'b' }");
  EXPECT_TRUE(eventually([&] {
    return removal.wait_for(std::chrono::seconds(0)) == std::future_status::ready ||
           store_.sql("SELECT count(*) FROM pg_locks WHERE NOT granted") != "0";
  }));
  other_.execute("COMMIT");
  EXPECT_EQ(removal.get().removed, 1U);
  EXPECT_EQ(store_.sql("SELECT value FROM tag"), "z");
}

TEST_F(SideBySide, AnUpdateKeepsWhatSqlWroteToAnotherColumn) {
  other_.execute("BEGIN; UPDATE person SET name = 'Anna' WHERE name = 'Ann'");
  auto addition = start("INSERT DATA { :ann :age 30 ; a :Author }");
  await_waiters(1);
  other_.execute("COMMIT");
  EXPECT_EQ(addition.get().added, 2U);
  EXPECT_EQ(store_.sql("SELECT name, age FROM person WHERE age < 40"), "Anna|30");
}

TEST_F(SideBySide, IncrementsOfSqlAndSparqlAddUp) {
  other_.execute("BEGIN; UPDATE person SET visits = visits + 10 WHERE name = 'Ann'");
  auto first = start(count_a_visit);
  auto second = start(count_a_visit);
  await_waiters(2);
  other_.execute("COMMIT");
  first.get();
  second.get();
  EXPECT_EQ(store_.sql("SELECT visits FROM person WHERE name = 'Ann'"), "13");
}

// Each reads what the other writes, and they share no row.
TEST_F(SideBySide, OfUpdatesThatExcludeEachOtherOnlyOneTakesEffect) {
  update("INSERT DATA { :ann :holds :key0 . :bob :holds :key0 , :key00 }");
  for (int round = 1; round <= 15; ++round) {
    const auto claim = [&](const char* who) {
      return start(fmt::format(
          "INSERT {{ :{0} :holds :key{1} }} WHERE {{ FILTER NOT EXISTS {{ ?x :holds :key{1} }} }}", who,
          round));
    };
    auto ann = claim("ann");
    auto bob = claim("bob");
    EXPECT_EQ(ann.get().added + bob.get().added, 1U) << round;
  }
}

TEST_F(SideBySide, WritersThatMeetOnANewIriGiveItOneId) {
  for (int round = 0; round < 10; ++round) {
    std::vector<std::future<sparql::UpdateSummary>> writers;
    writers.reserve(3);
    for (int writer = 0; writer < 3; ++writer)
      writers.push_back(
          start(fmt::format("INSERT DATA {{ :new{} a :Person ; :tag 'same', 'own {}' }}", round, writer)));
    std::uint64_t added = 0;
    for (auto& writer : writers) added += writer.get().added;
    EXPECT_EQ(added, 5U);
  }
  EXPECT_EQ(problems_of(store_), "");
}

TEST_F(SideBySide, AWriterThatWaitsHoldsUpNoOtherSubject) {
  other_.execute("BEGIN; UPDATE person SET name = 'Anna' WHERE name = 'Ann'");
  auto waiting = start(count_a_visit);
  await_waiters(1);
  EXPECT_EQ(update("DELETE DATA { :bob :age 40 } ; INSERT DATA { :bob :age 41 . :cy a :Person }").added, 2U);
  other_.execute("ROLLBACK");
  EXPECT_EQ(waiting.get().added, 1U);
}

TEST_F(SideBySide, ATimeoutCoversWaitingForALock) {
  other_.execute("BEGIN; UPDATE person SET name = 'Anna' WHERE name = 'Ann'");
  const ProcessResult result =
      run_roost(store_.command({"update", with_prefixes_for_sparql(count_a_visit), "--timeout", "0.2"}));
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.err, HasSubstr("timeout of 0.2 s"));
  other_.execute("ROLLBACK");
  EXPECT_EQ(store_.sql("SELECT sum(visits) FROM person"), "2");
}

TEST_F(SideBySide, WaitingWritersTakeNoReadersSlot) {
  const RunningServer server(store_.command({"serve", "--writable", "--max-queries", "2"}));
  other_.execute("BEGIN; UPDATE person SET name = 'Anna' WHERE name = 'Ann'");
  const auto post = [&] { return server.update(with_prefixes_for_sparql(count_a_visit)).status; };
  auto first = std::async(std::launch::async, post);
  auto second = std::async(std::launch::async, post);
  await_waiters(2);
  EXPECT_EQ(server.query("ASK { ?s ?p ?o }").status, 200);
  other_.execute("COMMIT");
  EXPECT_EQ(first.get(), 204);
  EXPECT_EQ(second.get(), 204);
}

TEST_F(SideBySide, ANewColumnWaitsInOverflowForALongReader) {
  other_.execute("BEGIN; SELECT count(*) FROM person");
  std::string note;
  const std::string long_name(3000, 'n');
  EXPECT_EQ(
      update("INSERT DATA { :ann :nickname 'A' . :cy a :Person ; :name 'Cy'@en . :di a :Person ; :name '" +
                 long_name + "' }",
             {.notify = [&](const std::string& said) { note = said; }})
          .added,
      5U);
  EXPECT_THAT(note, HasSubstr("wait in overflow"));
  EXPECT_EQ(store_.sql("SELECT count(*) FROM overflow"), "3");
  EXPECT_EQ(problems_of(store_), "");
  const std::vector<Quad> waiting = store_.dump();

  other_.execute("COMMIT");
  ASSERT_EQ(run_roost(store_.command({"update", "DELETE DATA { <urn:no> <urn:such> <urn:triple> }"})).status,
            0);
  EXPECT_EQ(store_.sql("SELECT count(*) FROM overflow"), "0");
  EXPECT_EQ(store_.sql("SELECT nickname FROM person WHERE name = 'Ann'"), "A");
  expect_holds(store_, waiting);
}

// The load has numbered :new and :friend by the time that the update stores them under other ids.
TEST_F(SideBySide, AnUpdateGoesOnBesideALoadThatMentionsTheSameNewIris) {
  const std::filesystem::path pipe = store_.folder() / "pipe.nt";
  ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
  const std::string last_id = store_.sql("SELECT last_value FROM roost_id");
  auto loading = std::async(std::launch::async, [&] {
    return store_.store().load({.input = {{pipe}}}, store::Commits::in_steps, *std::make_unique<Progress>());
  });
  constexpr int fillers = 60'000;  // more than the reader holds back
  {
    std::ofstream input(pipe);
    input << "<http://example.org/new> <http://example.org/knows> <http://example.org/friend> .\n"
             "<http://example.org/new> <http://example.org/tag> \"both\" .\n";
    for (int line = 0; line < fillers; ++line)
      input << "<http://example.org/bob> <http://example.org/tag> \"said again and again\" .\n";
    input.flush();
    ASSERT_TRUE(eventually([&] { return store_.sql("SELECT last_value FROM roost_id") != last_id; }));
    EXPECT_EQ(update("INSERT DATA { :new a :Person ; :tag 'both' . :friend :name 'F' }").added, 3U);
  }
  EXPECT_EQ(loading.get().added, 2U);
  expect_holds(store_,
               ":ann a :Person ; :name 'Ann' ; :visits 1 ; :tag 'a', 'b' ."
               ":bob a :Person ; :name 'Bob' ; :visits 1 ; :age 40 ; :tag 'said again and again' ."
               ":new a :Person ; :tag 'both' ; :knows :friend . :friend :name 'F' .");
}

TEST_F(SideBySide, ALoadKeepsWhatSqlWrote) {
  other_.execute(
      "BEGIN; UPDATE person SET name = 'Anna' WHERE name = 'Ann'; UPDATE tag SET value = 'c' WHERE value = "
      "'a'");
  const std::filesystem::path file =
      store_.folder().write("more.ttl", with_prefixes(":ann :age 30 ; :tag 'c', 'd' ."));
  auto loading = std::async(std::launch::async, [&] { return run_roost(store_.command({"load", file})); });
  await_waiters(1);
  other_.execute("COMMIT");
  EXPECT_EQ(loading.get().status, 0);
  EXPECT_EQ(store_.sql("SELECT name, age FROM person WHERE age < 40"), "Anna|30");
  EXPECT_EQ(store_.sql("SELECT string_agg(value, '' ORDER BY value) FROM tag"), "bcd");
}

TEST_F(SideBySide, TheDatabaseRefusesASecondIdAndASecondCopy) {
  update("INSERT DATA { GRAPH :g { :ann :name 'Ann' } }");
  other_.execute("SET roost.writer = on");
  for (const Sql& statement : std::initializer_list<Sql>{
           "INSERT INTO map (uri, id) VALUES ('http://example.org/ann', 1000000)",
           "INSERT INTO tag SELECT * FROM tag", "INSERT INTO overflow SELECT * FROM overflow"}) {
    EXPECT_THAT([&] { other_.execute(statement); }, fails_with("constraint")) << statement.text();
  }
}

TEST_F(SideBySide, EqualValuesThatAreSpeltDifferentlyStayApart) {
  const std::string values =
      ":n :amount 1.0, 1.00, 01.0 ; :ratio 0e0, -0e0, 'NaN'^^xsd:double ; :word 'a', 'a'@en, 'a'@de, 'a\\\\' "
      ".";
  TestStore store;
  store.load_text(values);
  EXPECT_EQ(store.load_text(values).added, 0U);
  expect_holds(store, values);
  update_store(store, "DELETE DATA { :n :amount 1.00 ; :ratio -0e0, 'NaN'^^xsd:double ; :word 'a'@en }");
  expect_holds(store, ":n :amount 1.0, 01.0 ; :ratio 0e0 ; :word 'a', 'a'@de, 'a\\\\' .");
}

TEST_F(SideBySide, ASequenceThatHasFallenBehindCatchesUp) {
  store_.sql("SELECT setval('roost_id', 1)");
  EXPECT_EQ(update("INSERT DATA { :cy a :Person }").added, 1U);
  EXPECT_EQ(problems_of(store_), "");
}

TEST_F(SideBySide, AUsersOwnConstraintFailsTheUpdate) {
  store_.sql("CREATE UNIQUE INDEX one_name ON person (name)");
  EXPECT_THAT([&] { update("INSERT DATA { :cy a :Person ; :name 'Ann' }"); }, fails_with("one_name"));
}

TEST_F(SideBySide, AnUpdateTouchesOnlyTheColumnsAndRowsThatChange) {
  std::string tags;
  for (int tag = 0; tag < 2000; ++tag)
    tags += fmt::format(":ann :tag 't{0}' . GRAPH :g {{ :ann :tag 't{0}' }}", tag);
  store_.load_text(tags);
  store_.sql(
      "CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'name was set'; END $$;"
      "CREATE TRIGGER watch BEFORE UPDATE OF name ON person FOR EACH ROW EXECUTE FUNCTION refuse()");
  TestEditor editor(store_);
  const auto rows_met = [&] {
    return store_.connection()
        .execute(
            "SELECT sum(seq_tup_read + idx_tup_fetch + n_tup_ins + n_tup_upd + n_tup_del) FROM "
            "pg_stat_xact_user_tables "
            "WHERE relname IN ('tag', 'overflow')")
        .integer(0, 0);
  };
  const std::int64_t before = rows_met();
  EXPECT_EQ(editor.remove(quads_of(":ann :tag 't7' ; :visits 1 . GRAPH :g { :ann :tag 't7' }")), 3U);
  EXPECT_EQ(editor.add(quads_of(":ann :tag 'new', 't8' ; :age 3 . GRAPH :g { :ann :tag 'new' }")), 3U);
  EXPECT_LT(rows_met() - before, 20);
}

}  // namespace
}  // namespace roost::testing
