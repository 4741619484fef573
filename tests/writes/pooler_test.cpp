// Behind a real PgBouncer.
#include "tests/support/pooler.h"

#include "tests/support/running_server.h"
#include "tests/writes/served_store.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;

class BehindPooler : public ServedStore {
 protected:
  void SetUp() override {
    if (!Pooler::is_installed()) GTEST_SKIP() << "PgBouncer is not installed";
  }

  // What another client finds in each of the pool's sessions.
  static std::string leftovers(const Pooler& pooler, int sessions) {
    const std::string select =
        "SELECT name FROM pg_settings WHERE source = 'session' AND name NOT IN ('application_name', "
        "'client_encoding') UNION ALL SELECT 'roost.writer' WHERE current_setting('roost.writer', true) <> "
        "'' "
        "UNION ALL SELECT 'advisory lock' FROM pg_locks WHERE locktype = 'advisory' AND database = (SELECT "
        "oid "
        "FROM pg_database WHERE datname = current_database()) UNION ALL SELECT name FROM "
        "pg_prepared_statements "
        "UNION ALL SELECT name FROM pg_cursors UNION ALL SELECT relname FROM pg_class WHERE relpersistence = "
        "'t'";
    std::vector<Connection> holders;
    std::string found;
    for (int session = 0; session < sessions; ++session) {
      const ProcessResult run = run_process({"psql", "-XqAt", "-c", select, pooler.conninfo()});
      found += run.out + run.err;
      if (session + 1 < sessions) holders.emplace_back(pooler.conninfo()).execute("BEGIN");
    }
    return found;
  }
};

TEST_F(BehindPooler, QueriesUpdatesAndTheServerLeaveNothingInTheOneSession) {
  set_default("TimeZone = 'Asia/Tokyo'");
  set_default("DateStyle = 'German'");
  set_default("quote_all_identifiers = on");
  set_default("default_transaction_isolation = 'serializable'");
  const Pooler pooler(db_, "pool_mode = transaction\ndefault_pool_size = 1\n");
  const std::string& pooled = pooler.conninfo();

  succeed(pooled, {"update", with_prefix(fmt::format("INSERT DATA {{ {} }}", people))});  // makes the store
  EXPECT_EQ(leftovers(pooler, 1), "");
  succeed(pooled, {"infer"});
  add_indexes(pooled);

  const RunningServer server({"serve", "--db", pooled, "--writable"});
  const std::string born = R"("2001-02-03T04:05:06Z"^^<http://www.w3.org/2001/XMLSchema#dateTime>)";
  for (int round = 0; round < 2; ++round) {
    EXPECT_EQ(server.update(with_prefix(fmt::format("INSERT DATA {{ :d{} a :Dog; :born {} }}", round, born)))
                  .status,
              204);
    EXPECT_EQ(server.query(with_prefix("SELECT DISTINCT ?b { ?x :born ?b }")).body,
              "b\r\n2001-02-03T04:05:06Z\r\n");
  }
  EXPECT_EQ(server.update(with_prefix("DELETE WHERE { :ann :tag ?t }; CLEAR NAMED")).status, 204);
  EXPECT_EQ(server.query(with_prefix("SELECT ?b { ?x :born ?b BIND(1 AS ?b) }")).status, 400);
  EXPECT_THAT(succeed(pooled, {"dump"}), HasSubstr(born));
  EXPECT_EQ(count_of(pooled, "?x a :Dog"), "2");
  succeed(pooled, {"check"});
  EXPECT_EQ(leftovers(pooler, 1), "");
}

TEST_F(BehindPooler, AnUpdateUpgradesAStoreAndAnAtomicLoadWorks) {
  restore_first_release(db_);
  const Pooler pooler(db_, "pool_mode = transaction\ndefault_pool_size = 3\nserver_round_robin = 1\n");
  ASSERT_EQ(leftovers(pooler, 3), "");
  EXPECT_THAT(succeed(pooler.conninfo(), {"update", with_prefix("INSERT DATA { :a :b :c }")}),
              HasSubstr("upgraded"));
  succeed(pooler.conninfo(), {"load", "--atomic", turtle_file(people)});
  EXPECT_THAT(attempt(pooler.conninfo(), {"load", turtle_file(people)}).err, HasSubstr("transaction mode"));
  succeed(pooler.conninfo(), {"check"});
  EXPECT_EQ(leftovers(pooler, 3), "");
}

TEST_F(BehindPooler, WhatNeedsASessionRefusesInTransactionMode) {
  const Pooler pooler(db_, "pool_mode = transaction\n");
  const std::string file = turtle_file(people);
  for (const std::vector<std::string>& command :
       std::vector<std::vector<std::string>>{{"load", file}, {"source", "add", file}}) {
    const ProcessResult refused = attempt(pooler.conninfo(), command);
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.err, HasSubstr("pooler in transaction mode"));
  }
  EXPECT_EQ(leftovers(pooler, 2), "");
}

TEST_F(BehindPooler, LoadsWorkInSessionMode) {
  const Pooler pooler(db_, "pool_mode = session\n");
  std::string many;
  for (int number = 0; number < 12'000; ++number) many += fmt::format(":p{} a :Person .\n", number);
  succeed(pooler.conninfo(), {"load", turtle_file(many)});
  succeed(pooler.conninfo(), {"load", turtle_file(people)});
  EXPECT_EQ(count_of(pooler.conninfo(), "?x a :Person"), "12002");
}

TEST_F(BehindPooler, ASessionIsItsOwnThoughThePoolHasNoOther) {
  const Pooler pooler(db_, "pool_mode = session\ndefault_pool_size = 1\n");
  EXPECT_TRUE(Connection(pooler.conninfo()).has_own_session());
}

}  // namespace
}  // namespace roost::testing
