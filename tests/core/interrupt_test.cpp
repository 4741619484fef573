#include "core/interrupt.h"

#include <gmock/gmock.h>
#include <unistd.h>

#include <csignal>
#include <iostream>
#include <thread>

#include "core/pg/connection.h"
#include "tests/support/test_database.h"
#include "tests/support/waiting.h"

// A signal is for the whole process and for good, so each test runs in a child.
namespace roost::testing {
namespace {

void signal_during_statement(const std::string& conninfo, int signal) {
  handle_interrupts();
  Connection db(conninfo);
  const std::string backend(db.execute("SELECT pg_backend_pid()").text(0, 0));
  std::thread([&] {
    Connection observer(conninfo);
    eventually([&] {
      return observer
                 .execute("SELECT FROM pg_stat_activity WHERE pid = $1 AND wait_event = 'PgSleep'", {backend})
                 .size() == 1;
    });
    kill(getpid(), signal);
  }).detach();
  try {
    const Transaction transaction(db);
    db.execute("SELECT pg_sleep(600)");
  } catch (const Interrupted&) {
    std::cerr << "unwound";
    _exit(0);
  }
}

TEST(Interrupts, CancelTheRunningStatement) {
  const std::string conninfo = fresh_store_address().conninfo;
  EXPECT_EXIT(signal_during_statement(conninfo, SIGINT), ::testing::ExitedWithCode(0), "unwound");
  EXPECT_EXIT(signal_during_statement(conninfo, SIGTERM), ::testing::ExitedWithCode(0), "unwound");
}

TEST(Interrupts, TheStatementOfAKilledClientEnds) {
  const TestDatabase database;
  EXPECT_EXIT(signal_during_statement(database.conninfo(), SIGKILL), ::testing::KilledBySignal(SIGKILL), "");
  Connection observer(database.conninfo());
  EXPECT_TRUE(eventually([&] {
    return observer.execute("SELECT FROM pg_stat_activity WHERE datname = current_database()").size() == 1;
  }));
}

TEST(Interrupts, ASecondSignalEndsTheProcess) {
  const auto signal_twice = [] {
    handle_interrupts();
    static_cast<void>(std::raise(SIGINT));
    std::cerr << "alive;";
    static_cast<void>(std::raise(SIGINT));
    _exit(0);
  };
  EXPECT_EXIT(signal_twice(), ::testing::ExitedWithCode(1), "alive;roost: interrupted");
}

}  // namespace
}  // namespace roost::testing
