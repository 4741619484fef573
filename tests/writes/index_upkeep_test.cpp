// Indexes beside open SQL transactions, and what their upkeep costs.
#include "tests/writes/served_store.h"

namespace roost::testing {
namespace {

class IndexUpkeep : public ServedStore {
 protected:
  void SetUp() override {
    SKIP_WITHOUT_EXTENSION();
    use_extension(store_);
    store_.load_text(R"(
        :ann a :Person; :name "Ann"; :tag "red", "green"; :worksFor :acme; :age 30 .
        :bob a :Person; :name "Bob"; :tag "red"; :worksFor :acme; :age 40 .
        :acme a :Firm; :title "Acme"; :size 5; :note "first", "second"; :owns :mill, :mine .)");
    make_bitsets(store_, "Person");
    make_facet_index(store_, "people",
                     "SELECT * { ?x a :Person; :name ?name; :worksFor ?f . ?f a :Firm; :title ?title }");
    make_text_index(store_, {"name", "tag", "note"});
  }

  Connection session(const std::string& conninfo) {
    Connection connection(conninfo);
    connection.execute("SET search_path = rdf; SET lock_timeout = '5s'");
    return connection;
  }

  static std::string value_of(Connection& connection, const std::string& select) {
    return std::string(connection.execute(Sql::trusted(select)).text(0, 0));
  }

  static std::string hits_of(Connection& connection, const std::string& word) {
    return value_of(connection, "SELECT count(*) FROM roost.search('" + word + "')");
  }

  static std::string people_with(Connection& connection, const std::string& pattern) {
    return value_of(connection, "SELECT count(*) FROM roost.sparql($$" +
                                    with_prefix("SELECT ?x { ?x a :Person; " + pattern + " }") + "$$)");
  }

  std::string last_turn() { return store_.sql("SELECT xmin FROM roost_index_turn"); }

  // The rows that upkeep reads and writes for a change that SQL has made, told to it as a writer would.
  std::int64_t cost_of(const std::string& change, const std::string& notes) {
    Connection writer = session(db_);
    const std::string count =
        "SELECT sum(seq_tup_read + coalesce(idx_tup_fetch, 0) + n_tup_ins) FROM pg_stat_xact_user_tables";
    writer.execute(Sql::trusted("BEGIN; SET LOCAL roost.writer = on; " + change));
    const std::int64_t before = std::stoll(value_of(writer, count));
    writer.execute(Sql::trusted("SELECT roost_finish_notes(ARRAY[" + notes + "]::roost_triple[])"));
    const std::int64_t cost = std::stoll(value_of(writer, count)) - before;
    writer.execute("COMMIT");
    return cost;
  }

  std::string id(const std::string& name) {
    return store_.sql("SELECT id_of('http://example.org/" + name + "')");
  }
};

TEST_F(IndexUpkeep, AnOpenTransactionSeesItsOwnWritesAndStopsNoOtherWriter) {
  Connection open = session(db_);
  open.execute(
      "BEGIN; UPDATE person SET name = 'Annette' WHERE name = 'Ann'; DELETE FROM tag WHERE value = 'green'");
  EXPECT_EQ(hits_of(open, "annette"), "1");
  EXPECT_EQ(hits_of(open, "ann OR green"), "0");
  EXPECT_EQ(people_with(open, ":name 'Annette'; :tag 'red'"), "1");
  EXPECT_EQ(value_of(open, "SELECT roost.bitset_count('Person', 'tag \"green\"')"), "0");

  Connection other = session(db_);
  other.execute("UPDATE person SET name = 'Robert' WHERE name = 'Bob'");
  succeed(db_, {"update", "--timeout", "5", with_prefix("INSERT DATA { :bob :tag 'blue' }")});
  EXPECT_EQ(hits_of(other, "annette"), "0");
  EXPECT_EQ(hits_of(open, "annette OR robert OR blue"), "3");

  open.execute("COMMIT");
  EXPECT_EQ(hits_of(other, "annette OR robert OR blue OR green"), "3");
  EXPECT_EQ(problems_of(store_), "");
}

TEST_F(IndexUpkeep, AParallelPlanThatWasMadeEarlierSeesOwnWritesToo) {
  Connection open = session(db_);
  open.execute(
      R"(SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0;
      SELECT set_config(name, 'on', false) FROM pg_settings WHERE name IN ('force_parallel_mode', 'debug_parallel_query');
      PREPARE hits AS SELECT count(*) FROM roost.text_hits('name_note_tag_text$segments', 'name_note_tag_text$postings',
        'annette') h, (SELECT count(*) FROM map) m; EXECUTE hits)");
  open.execute("BEGIN; UPDATE person SET name = 'Annette' WHERE name = 'Ann'");
  EXPECT_EQ(value_of(open, "EXECUTE hits"), "1");
}

TEST_F(IndexUpkeep, SavepointsAndSettingsLoseNoNote) {
  Connection open = session(db_);
  open.execute(R"(BEGIN; SET CONSTRAINTS ALL IMMEDIATE; SAVEPOINT first;
      UPDATE person SET name = 'Undone'; ROLLBACK TO first;
      UPDATE person SET name = 'Annette' WHERE name = 'Ann'; SET CONSTRAINTS ALL IMMEDIATE;
      UPDATE person SET name = 'Ann' WHERE name = 'Annette'; UPDATE firm SET title = 'Apex'; RESET ALL; COMMIT)");
  EXPECT_EQ(problems_of(store_), "");
  store_.sql("TRUNCATE tag");
  EXPECT_EQ(problems_of(store_), "");
  EXPECT_EQ(store_.sql("SELECT count(*) FROM roost_index_note"), "0");
}

TEST_F(IndexUpkeep, AnOlderSnapshotCommitsOnlyIfItHasSeenEveryChangeToTheIndexes) {
  for (const char* level : {"REPEATABLE READ", "SERIALIZABLE"}) {
    Connection open = session(db_);
    const Sql change =
        Sql::trusted(fmt::format("BEGIN ISOLATION LEVEL {}; UPDATE firm SET title = title || '!'", level));
    open.execute(change);
    store_.sql("UPDATE person SET name = name || '?'");
    EXPECT_THAT([&] { open.execute("COMMIT"); },
                ::testing::Throws<DatabaseError>(::testing::Property(&DatabaseError::sqlstate, "40001")));
    open.execute(change + "; COMMIT");
    EXPECT_EQ(problems_of(store_), "");
  }
}

TEST_F(IndexUpkeep, AWriterNeedsNoRightOnTheIndexes) {
  const std::string clerk = new_role("clerk");
  store_.sql("GRANT USAGE ON SCHEMA rdf TO " + role("clerk") + "; GRANT SELECT, UPDATE ON person TO " +
             role("clerk"));
  session(clerk).execute("UPDATE person SET name = 'Annette' WHERE name = 'Ann'");
  Connection reader = session(db_);
  EXPECT_EQ(hits_of(reader, "annette"), "1");
  EXPECT_EQ(problems_of(store_), "");
}

TEST_F(IndexUpkeep, WhatNoIndexUsesTakesNoTurn) {
  const std::string turn = last_turn();
  store_.sql("UPDATE firm SET size = 6; UPDATE person SET name = name; DELETE FROM owns WHERE value = " +
             id("mine"));
  succeed(db_, {"update",
                with_prefix("DELETE DATA { :acme :size 6 }; INSERT DATA { :acme :size 7; :owns :pit }")});
  EXPECT_EQ(last_turn(), turn);
  store_.sql("UPDATE person SET age = age + 1");
  EXPECT_NE(last_turn(), turn);
  EXPECT_EQ(problems_of(store_), "");
}

TEST_F(IndexUpkeep, OneMoreValueOfAHubReadsFewRows) {
  make_bitsets(store_, "Firm");
  make_facet_index(store_, "staff", "SELECT * { ?f a :Firm . ?x :worksFor ?f; :name ?name }");
  make_facet_index(store_, "notes", "SELECT * { ?f a :Firm; :note ?note }");
  std::string many = ":cy a :Person; :name 'Cy' .";
  for (int at = 0; at < 2000; ++at)
    many += fmt::format(":p{0} a :Person; :worksFor :acme . :acme :note 'note {0}' .", at);
  store_.load_text(many);

  const std::string link =
      fmt::format("({}, {}, {}, NULL, false, NULL, NULL)", id("cy"), id("worksFor"), id("acme"));
  EXPECT_LT(cost_of("UPDATE person SET works_for = " + id("acme") + " WHERE name = 'Cy'", link), 200);
  EXPECT_LT(cost_of("UPDATE person SET works_for = NULL WHERE name = 'Cy'", link), 200);
  const auto note = [&](const std::string& text) {
    return fmt::format("({}, {}, NULL, '\"{}\"', false, NULL, NULL)", id("acme"), id("note"), text);
  };
  for (int at = 0; at < 10; ++at) {  // so that segments are merged
    const std::string text = fmt::format("more {}", at);
    EXPECT_LT(cost_of(fmt::format("INSERT INTO note VALUES ({}, '{}')", id("acme"), text), note(text)), 200);
  }
  EXPECT_LT(cost_of("DELETE FROM note WHERE value = 'note 7'", note("note 7")), 200);
  store_.sql("INSERT INTO roost_count SELECT * FROM roost_miscounts()");  // cost_of goes past the triggers
  EXPECT_EQ(problems_of(store_), "");
}

TEST_F(IndexUpkeep, PurgingLeavesNoTraceOfWhatIsGone) {
  update_store(store_, "DELETE WHERE { :bob ?p ?o }");
  store_.sql("SELECT roost_purge_indexes()");
  const std::string dump = run_process({"pg_dump", "--data-only", "--table", "rdf.*\"$\"*", db_}).out;
  EXPECT_THAT(dump, ::testing::HasSubstr("\tann\t"));
  for (const char* trace : {"bob", "Bob", "2f626f62"})
    EXPECT_THAT(dump, ::testing::Not(::testing::HasSubstr(trace)));
}

TEST_F(IndexUpkeep, AnUpgradeReplacesAFunctionWhoseSettingsDiffer) {
  const std::string settings =
      "SELECT proname, proconfig FROM pg_proc WHERE proname LIKE 'people$%' ORDER BY 1";
  const std::string wanted = store_.sql(settings);
  store_.sql(
      "ALTER FUNCTION people$refresh RESET jit; ALTER FUNCTION people$apply SET enable_seqscan = on; "
      "UPDATE roost_store SET code_checksum = 'of another program'");
  store_.store().upgrade({});
  EXPECT_EQ(store_.sql(settings), wanted);
}

}  // namespace
}  // namespace roost::testing
