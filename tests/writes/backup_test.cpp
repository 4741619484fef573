// Backups, restores, renamed schemas and logical replication.
#include "core/embedded/cluster.h"
#include "core/pg/administration.h"
#include "tests/support/running_server.h"
#include "tests/support/waiting.h"
#include "tests/writes/served_store.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

class Backup : public ServedStore {
 protected:
  // Runs pg_dump as if it had started before `change`, and taken its locks after it.
  ProcessResult dump_across(const std::vector<std::string>& change, std::vector<std::string> options = {}) {
    Connection early(db_);
    const Transaction transaction(early, "BEGIN ISOLATION LEVEL REPEATABLE READ");
    const std::string snapshot(early.execute("SELECT pg_export_snapshot()").text(0, 0));
    succeed(db_, change);
    options.insert(options.begin(), "pg_dump");
    options.insert(options.end(), {"--snapshot", snapshot, db_});
    return run_process(options);
  }

  void expect_whole_or_failed(const std::vector<std::string>& change) {
    const ProcessResult before = run_process({"pg_dump", "--data-only", db_});
    const ProcessResult across = dump_across(change, {"--data-only"});
    if (across.status != 0) return;
    EXPECT_EQ(sorted_rows(across.out), sorted_rows(before.out)) << change.front();
  }

  static std::multiset<std::string> sorted_rows(const std::string& dump) {
    std::multiset<std::string> rows;
    std::istringstream text(dump);
    for (std::string line; std::getline(text, line);) {
      if (line.find('\t') != std::string::npos) rows.insert(line);
    }
    return rows;
  }

  bool has_family_statistics() {
    return store_.sql("SELECT count(*) > 0 FROM pg_stats WHERE tablename = 'thing' AND inherited") == "t";
  }
  void lose_statistics() { as_superuser("DELETE FROM pg_statistic WHERE stainherit"); }
};

TEST_F(Backup, ThatStartsBeforeARewriteIsWholeOrFails) {
  load_everything(db_);
  succeed(db_, {"update", with_prefix("INSERT DATA { :bob :knows :cy }")});
  expect_whole_or_failed(
      {"schema", "--apply", turtle_file(std::string(people_ontology) + " :Dog a owl:Class .")});
  if (extension_is_built()) {
    expect_whole_or_failed({"index", "bitset", "<http://example.org/Person>", "--min-count", "1"});
    expect_whole_or_failed({"index", "text"});
  }
  expect_whole_or_failed({"index", "facet", "--name", "people", store_.folder() / "people.rq"});
  expect_whole_or_failed({"infer", "--off"});
  expect_whole_or_failed({"update", "DROP ALL"});
}

TEST_F(Backup, FailsRatherThanLoseAColumnWhoseTypeHasChanged) {
  const std::string ontology = ":Person a owl:Class . :age a owl:FunctionalProperty; rdfs:domain :Person .";
  succeed(db_, {"load", "--ontology", turtle_file(ontology), turtle_file(":ann a :Person; :age 40 .")});
  succeed(db_, {"update", with_prefix("DELETE DATA { :ann :age 40 }; INSERT DATA { :ann :age 'old' }")});
  EXPECT_NE(dump_across({"schema", "--apply", turtle_file(ontology)}).status, 0);
}

TEST_F(Backup, AnOlderSnapshotKeepsItsRowsAndTheRoomComesBackOtherwise) {
  std::string many;
  for (int number = 0; number < 2000; ++number)
    many += fmt::format(":p{0} a :Person; :name 'n{0}' .\n", number);
  const std::string ontology = turtle_file(people_ontology);
  succeed(db_, {"load", "--ontology", ontology, turtle_file(many)});
  const std::string size = "SELECT pg_relation_size('person')";
  const std::int64_t before = std::stoll(store_.sql(size));
  EXPECT_THAT(dump_across({"schema", "--apply", ontology}, {"--table", "rdf.person"}).out,
              HasSubstr("\tn1999"));
  succeed(db_, {"schema", "--apply", ontology});
  EXPECT_LE(std::stoll(store_.sql(size)), before);
}

TEST_F(Backup, ARestoredStoreGetsItsStatisticsBack) {
  const TestDatabase original;
  succeed(original.conninfo(), {"load", turtle_file(people)});
  EXPECT_THAT(succeed(original.conninfo(), {"status"}), Not(HasSubstr("statistics")));
  run_script(db_, run_process({"pg_dump", original.conninfo()}).out);
  EXPECT_THAT(succeed(db_, {"status"}), HasSubstr("statistics    missing"));

  const std::string read_only = db_ + " options='-c default_transaction_read_only=on'";
  succeed(read_only, {"upgrade"});
  static_cast<void>(RunningServer({"serve", "--db", read_only}));
  EXPECT_FALSE(has_family_statistics());

  static_cast<void>(RunningServer({"serve", "--db", db_}));
  EXPECT_TRUE(has_family_statistics());
  for (const std::vector<std::string>& command : std::vector<std::vector<std::string>>{
           {"upgrade"}, {"update", with_prefix("INSERT DATA { :ann :tag 'c' }")}, {"infer"}}) {
    lose_statistics();
    EXPECT_THAT(succeed(db_, command), HasSubstr("statistics"));
    EXPECT_TRUE(has_family_statistics()) << command.front();
    EXPECT_THAT(succeed(db_, command), Not(HasSubstr("statistics")));
  }
}

using SchemaName = ServedStore;

TEST_F(SchemaName, ARenamedSchemaIsNoticedAndRepaired) {
  load_everything(db_);
  store_.sql("ALTER SCHEMA rdf RENAME TO kg");
  succeed(db_, {"load", turtle_file(":other :name 'Other' .")});  // takes the old name
  for (std::vector<std::string> command : std::vector<std::vector<std::string>>{
           {"query", "ASK {}"}, {"dump"}, {"status"}, {"check"}, {"serve", "--port", "0"}}) {
    command.insert(command.end(), {"--schema", "kg"});
    EXPECT_THAT(attempt(db_, command).err, HasSubstr("run `roost upgrade --schema kg`")) << command.front();
  }
  EXPECT_THAT(succeed(db_, {"upgrade", "--schema", "kg", "--print"}), HasSubstr("renamed"));
  EXPECT_THAT(succeed(db_, {"upgrade", "--schema", "kg"}), HasSubstr("new name"));
  EXPECT_THAT(run_process({"pg_dump", "--schema", "kg", db_}).out,
              Not(::testing::ContainsRegex("[ ('\"]rdf\\.")));

  store_.sql("DROP SCHEMA rdf CASCADE; ALTER SCHEMA kg RENAME TO \"k% g\"");
  succeed(db_, {"update", "--schema", "k% g", with_prefix("INSERT DATA { :cy a :Person; :name 'Cy' }")});
  store_.sql(R"(UPDATE "k% g".person SET name = 'Bo' WHERE name = 'Bob')");
  EXPECT_EQ(count_of(db_, "?x a :Person; :name 'Bo'", "k% g"), "1");
  EXPECT_EQ(store_.sql(R"(SELECT string_agg(name, ' ' ORDER BY name) FROM "k% g".names)"), "Ann Bo Cy");
  succeed(db_, {"check", "--schema", "k% g"});
}

TEST_F(SchemaName, ARenamedStoreOfTheFirstReleaseIsRepairedToo) {
  restore_first_release(db_);
  store_.sql("ALTER SCHEMA rdf RENAME TO kg");
  EXPECT_THAT(attempt(db_, {"dump", "--schema", "kg"}).err, HasSubstr("renamed"));
  succeed(db_, {"upgrade", "--schema", "kg"});
  succeed(db_, {"check", "--schema", "kg"});
}

TEST_F(SchemaName, OnlyTheExtensionsIsReserved) {
  const ProcessResult refused = attempt(db_, {"load", "--schema", "roost", turtle_file(people)});
  EXPECT_EQ(refused.status, 2);
  EXPECT_THAT(refused.err, HasSubstr("reserved"));
  for (const char* name : {"name", "step"}) succeed(db_, {"load", "--schema", name, turtle_file(people)});
}

class Replication : public ServedStore {
 protected:
  void change_everything(const std::string& conninfo) {
    succeed(
        conninfo,
        {"update", with_prefix("DELETE DATA { :ann :tag 'a' }; DELETE WHERE { :bob :name ?n }; "
                               "INSERT DATA { :bob :name 'Bo' . :cy a :Person; :name 'Cy'; :knows :ann }")});
    run_script(conninfo, "UPDATE rdf.person SET name = 'Anna' WHERE name = 'Ann'");
  }
};

TEST_F(Replication, APublicationBreaksNoWrite) {
  as_superuser("CREATE PUBLICATION everything FOR ALL TABLES");
  load_everything(db_);
  change_everything(db_);
  succeed(db_, {"update", with_prefix("INSERT DATA { :rex a :Dog; :trick 1, 2 . :ann :tag 'x'@en }")});
  succeed(db_, {"update", with_prefix("DELETE WHERE { :rex ?p ?o }; DELETE WHERE { :ann :tag ?t }")});
  const std::string file = turtle_file(":ann :age 30 .");
  succeed(db_, {"load", file});
  succeed(db_, {"load", "--schema", "second", file});
  succeed(db_, {"source", "add", file});
  succeed(db_, {"source", "drop", file});
  succeed(db_, {"schema", "--apply", turtle_file(people_ontology)});
  succeed(db_, {"update", with_prefix("INSERT DATA { :rex a :Dog; :trick 1 }; DROP ALL")});
  succeed(db_, {"infer", "--off"});
  succeed(db_, {"check"});
}

TEST_F(Replication, AnUpgradeIdentifiesTheRowsOfEveryTableButTheUsers) {
  restore_first_release(db_);
  as_superuser("CREATE PUBLICATION everything FOR ALL TABLES");
  store_.sql("CREATE TABLE mine (note text)");
  for (const char* schema : {"rdf", "sales"}) succeed(db_, {"upgrade", "--schema", schema});
  EXPECT_EQ(
      store_.sql("SELECT relname FROM pg_class c WHERE relnamespace::regnamespace IN ('rdf'::regnamespace, "
                 "'sales'::regnamespace) AND relkind = 'r' AND relreplident <> 'f' AND "
                 "pg_get_replica_identity_index(c.oid) IS NULL"),
      "mine");
  EXPECT_EQ(store_.sql("SELECT pg_get_replica_identity_index('map')"), "\"map$id\"");
}

TEST_F(Replication, ASubscriberFollowsAndAnswers) {
  const TempFolder folder;
  const Cluster cluster(folder / "data");
  cluster.initialise(find_installation());
  cluster.write_file("postgresql.auto.conf",
                     "fsync = off\nwal_level = logical\nmax_wal_senders = 40\nmax_replication_slots = 40\n"
                     "max_worker_processes = 40\nmax_logical_replication_workers = 20\n"
                     "max_sync_workers_per_subscription = 8\nwal_retrieve_retry_interval = 20ms\n");
  cluster.start();
  for (const char* name : {"origin", "copy"})
    create_database(cluster.conninfo("postgres"), name, Cluster::superuser);
  const std::string origin = cluster.conninfo("origin");
  const std::string copy = cluster.conninfo("copy");
  load_everything(origin);
  succeed(origin, {"update", with_prefix("INSERT DATA { :dee a :Person; :knows :ann }")});

  run_script(copy, run_process({"pg_dump", "--schema-only", origin}).out);
  const auto log = [&, start = read_file(cluster.log_file()).size()] {
    return read_file(cluster.log_file()).substr(start);
  };
  // Within one server, a subscription cannot make its own slot.
  run_script(origin,
             "CREATE PUBLICATION everything FOR ALL TABLES; "
             "SELECT pg_create_logical_replication_slot('copy', 'pgoutput')");
  run_script(copy,
             fmt::format("CREATE SUBSCRIPTION copy CONNECTION 'host=/proc/self/cwd port={} dbname=origin "
                         "user=roost' PUBLICATION everything WITH (create_slot = false)",
                         parse_conninfo(origin).at("port")));
  Connection subscriber(copy);
  const auto waits_for = [&](Connection& connection, const Sql& condition) {
    const auto has_failed = [&] { return log().find("ERROR") != std::string::npos; };
    EXPECT_TRUE(eventually([&] { return has_failed() || connection.execute(condition).boolean(0, 0); }));
    ASSERT_FALSE(has_failed()) << log().substr(log().find("ERROR"), 1000);
  };
  waits_for(subscriber, "SELECT bool_and(srsubstate IN ('s', 'r')) FROM pg_subscription_rel");
  change_everything(origin);
  waits_for(subscriber, "SELECT count(*) = 1 FROM rdf.person WHERE name = 'Anna'");

  EXPECT_EQ(count_of(copy, "?x :knows :bob"), "3");
  EXPECT_EQ(count_of(copy, ":cy ?p ?o"), count_of(origin, ":cy ?p ?o"));
  succeed(copy, {"check"});
  // As after a failover. The sequence was not copied.
  run_script(copy, "ALTER SUBSCRIPTION copy DISABLE");
  succeed(copy, {"update", with_prefix("INSERT DATA { :eve a :Person }")});
  succeed(copy, {"check"});
}

TEST_F(Replication, ThePlannerStillLeavesOutTablesByTheirOid) {
  store_.load_text(":ann a :Person . :rex a :Dog .");
  const std::string plan =
      store_.sql("EXPLAIN SELECT FROM thing WHERE tableoid IN ('dog'::regclass, 'map'::regclass)");
  EXPECT_THAT(plan, HasSubstr("on dog"));
  EXPECT_THAT(plan, Not(HasSubstr("on person")));
}

}  // namespace
}  // namespace roost::testing
