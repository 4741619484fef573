// Several roles on one store, and the settings that an administrator gives them.
#include "tests/support/running_server.h"
#include "tests/support/waiting.h"
#include "tests/writes/served_store.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;

class Roles : public ServedStore {
 protected:
  std::string objects_of_others() {
    return store_.sql(
        "SELECT relname FROM pg_class WHERE relnamespace = 'rdf'::regnamespace AND relowner <> "
        "'tester'::regrole "
        "UNION ALL SELECT proname FROM pg_proc WHERE pronamespace = 'rdf'::regnamespace AND "
        "proowner <> 'tester'::regrole");
  }

  std::string unreadable_for(const std::string& name) {
    return store_.sql(fmt::format(
        "SELECT relname FROM pg_class WHERE relnamespace = 'rdf'::regnamespace AND relkind IN ('r', 'v') AND "
        "NOT has_table_privilege('{}', oid, 'SELECT') ORDER BY 1",
        role(name)));
  }

  std::string new_role_with(const std::string& name, const std::string& rights) {
    std::string conninfo = new_role(name);
    store_.sql(fmt::format("GRANT ALL ON SCHEMA rdf TO {0}; GRANT {1} ON ALL TABLES IN SCHEMA rdf TO {0}",
                           role(name), rights));
    return conninfo;
  }

  // Runs a command that must wait for a lock for longer than the role's timeouts allow.
  void expect_patience(std::vector<std::string> arguments) {
    Connection blocker(db_);
    Transaction blocking(blocker, "BEGIN; LOCK TABLE rdf.map");
    arguments.insert(arguments.begin(), {roost_program(), "--db", db_});
    Process command(arguments);
    EXPECT_TRUE(eventually([&] { return !command.running() || someone_waits_for_a_lock(); }));
    blocker.execute("SELECT pg_sleep(0.12)");
    blocking.commit();
    const ProcessResult result = command.wait();
    EXPECT_EQ(result.status, 0) << arguments[3] << ": " << result.err;
  }
};

TEST_F(Roles, WhatAMemberOrASuperuserMakesIsTheOwnersAndReadersMayReadIt) {
  succeed(db_, {"load", turtle_file(people)});
  const std::string reader = new_role_with("reader", "SELECT");
  const std::string deputy = new_role("deputy", "IN ROLE tester");
  succeed(deputy, {"update", with_prefix("INSERT DATA { :rex a :Dog; :trick 'sit', 'beg' }")});
  succeed(database_.superuser_conninfo(), {"load", turtle_file(":tom a :Cat; :prey :a, :b .")});
  succeed(deputy, {"infer"});
  add_indexes(deputy);
  EXPECT_EQ(objects_of_others(), "");
  EXPECT_EQ(unreadable_for("reader"), "");
  EXPECT_EQ(count_of(reader, "?x :trick|:prey ?y"), "4");
  EXPECT_EQ(attempt(reader, {"update", with_prefix("DELETE WHERE { ?x :trick ?y }")}).status, 1);
  succeed(db_, {"schema", "--apply", turtle_file(people_ontology)});
}

TEST_F(Roles, ARoleThatIsKeptFromOneTableGetsNoNewOneUnlessByDefault) {
  succeed(db_, {"load", turtle_file(people)});
  new_role_with("partial", "SELECT");
  new_role("later");
  store_.sql(fmt::format(
      "REVOKE SELECT ON tag FROM {}; ALTER DEFAULT PRIVILEGES IN SCHEMA rdf GRANT SELECT ON TABLES TO {}",
      role("partial"), role("later")));
  succeed(new_role("deputy", "IN ROLE tester"), {"update", with_prefix("INSERT DATA { :ann :secret 1, 2 }")});
  EXPECT_EQ(unreadable_for("partial"), "secret\ntag");
  EXPECT_THAT(unreadable_for("later"), ::testing::Not(HasSubstr("secret")));
}

TEST_F(Roles, ARoleWithOnlyGrantsWritesRowsButMakesNothing) {
  succeed(db_, {"load", turtle_file(people)});
  const std::string clerk = new_role_with("clerk", "ALL");
  succeed(db_, {"update", with_prefix("INSERT DATA { :ann :score 1, 2 }")});
  succeed(clerk, {"update", with_prefix("INSERT DATA { :cy a :Person; :score 3 }")});
  EXPECT_THAT(attempt(clerk, {"update", with_prefix("INSERT DATA { :rex a :Dog }")}).err,
              HasSubstr("only its owner"));
  EXPECT_THAT(attempt(clerk, {"view", "subjects", "SELECT ?s { ?s ?p ?o }"}).err,
              HasSubstr("only its owner"));
  EXPECT_EQ(objects_of_others(), "");
}

TEST_F(Roles, AnUpgradeReturnsWhatTheFirstReleaseLeftWithAMember) {
  restore_first_release(db_);
  const std::string deputy = new_role("deputy", "IN ROLE tester");
  as_superuser(
      fmt::format("ALTER TABLE rdf.book OWNER TO {0}; ALTER VIEW rdf.triples OWNER TO {0}", role("deputy")));
  succeed(deputy, {"upgrade"});
  EXPECT_EQ(objects_of_others(), "");
}

TEST_F(Roles, TheirTimeoutsEndOnlyQueries) {
  succeed(db_, {"load", "--ontology", turtle_file(people_ontology), turtle_file(people)});
  const std::string ask = with_prefix("ASK { :ann :knows ?x }");
  store_.sql("SELECT");  // connects before there are timeouts
  set_default("statement_timeout = 100");
  set_default("lock_timeout = 100");
  set_default("idle_in_transaction_session_timeout = 1");
  if (store_.connection().server_version() >= 170000) set_default("transaction_timeout = 100");
  expect_patience({"load", turtle_file(":cy a :Person .")});
  expect_patience({"update", with_prefix("INSERT DATA { :cy :name 'Cy' }")});
  expect_patience({"dump"});
  expect_patience({"check"});
  expect_patience({"status"});
  expect_patience({"infer"});
  expect_patience(
      {"index", "facet", "--name", "people",
       store_.folder().write("people.rq", with_prefix("SELECT ?x ?n { ?x a :Person; :name ?n }"))});
  expect_patience({"query", "--timeout", "60", ask});

  const Transaction blocking(store_.connection(), "BEGIN; LOCK TABLE rdf.map");
  EXPECT_EQ(attempt(db_, {"query", ask}).status, 1);
}

TEST_F(Roles, AQuerysTimeoutCoversWaitingForLocks) {
  succeed(db_, {"load", turtle_file(people)});
  const RunningServer server({"serve", "--db", db_, "--timeout", "0.2"});
  const std::string query = with_prefix("SELECT ?x { ?x a :Person; :knows :bob }");
  for (const Sql& table : std::vector<Sql>{"roost_store", "map", "person"}) {
    const Transaction blocking(store_.connection(), "BEGIN; LOCK TABLE rdf." + table);
    for (const char* command : {"query", "facets"})
      EXPECT_THAT(attempt(db_, {command, "--timeout", "0.2", query}).err, HasSubstr("timeout of 0.2 s"));
    EXPECT_THAT(server.query(query).body, HasSubstr("timeout of 0.2 s"));
  }
}

TEST_F(Roles, QuotedIdentifiersChangeNothing) {
  set_default("quote_all_identifiers = on");
  load_everything(db_);
  succeed(db_, {"update", with_prefix("INSERT DATA { :rex a :Dog; :name 'Rex'@en }")});
  run_script(db_, "UPDATE rdf.person SET name = 'Bo' WHERE name = 'Bob'");
  EXPECT_EQ(count_of(db_, "?x a :Person; :name 'Bo'"), "1");
  if (extension_is_built()) run_script(db_, "SELECT roost.sparql('SELECT * { :ann ?p ?o }')");
  succeed(db_, {"check"});
}

}  // namespace
}  // namespace roost::testing
