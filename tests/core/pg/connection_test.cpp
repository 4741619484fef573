#include "core/pg/connection.h"

#include <gmock/gmock.h>

#include <future>
#include <thread>

#include "core/pg/session_start.h"
#include "tests/support/temp_folder.h"
#include "tests/support/test_database.h"

namespace roost::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::ThrowsMessage;

class ConnectionTest : public ::testing::Test {
 protected:
  std::string value_of(const Sql& select) { return std::string(db_.execute(select).text(0, 0)); }

  static std::string sqlstate_of(const std::function<void()>& action) {
    try {
      action();
    } catch (const DatabaseError& error) {
      return error.sqlstate();
    }
    return "no error";
  }

  std::vector<Parameters> streamed(const Sql& select) {
    std::vector<Parameters> rows;
    db_.stream(select, [&](const Fields& fields) {
      rows.emplace_back();
      for (const auto& field : fields) rows.back().emplace_back(field);
    });
    return rows;
  }

  // One row of one int4 in COPY's binary format.
  static std::string binary_row(char value) { return std::string("\0\1\0\0\0\4\0\0\0", 9) + value; }

  std::string conninfo_ = fresh_store_address().conninfo;
  Connection db_{conninfo_};
};

TEST_F(ConnectionTest, ReturnsTypedValuesAndPassesParameters) {
  const Rows rows = db_.execute("SELECT $1::text, $2::bigint, $3::int, true", {"it's", "-9000000000", {}});
  ASSERT_EQ(rows.size(), 1);
  EXPECT_EQ(rows.columns(), 4);
  EXPECT_EQ(rows.text(0, 0), "it's");
  EXPECT_EQ(rows.integer(0, 1), -9000000000);
  EXPECT_TRUE(rows.is_null(0, 2));
  EXPECT_EQ(rows.integer(0, 2), 0);
  EXPECT_TRUE(rows.boolean(0, 3));
  EXPECT_THROW(rows.integer(0, 0), Error);
  EXPECT_THROW(rows.text(1, 0), Error);
  EXPECT_EQ(db_.execute("CREATE TEMP TABLE t (n int); INSERT INTO t VALUES (1), (2)").affected(), 2);
}

TEST_F(ConnectionTest, SelectsBytesAsTheyAre) {
  const Rows rows = db_.select_bytes("SELECT 12::text, '\\x00ff5c'::bytea");
  EXPECT_EQ(rows.integer(0, 0), 12);
  EXPECT_EQ(rows.text(0, 1), std::string("\0\xff\\", 3));
  EXPECT_EQ(sqlstate_of([&] { db_.select_bytes("SELECT 1 / 0"); }), "22012");
}

TEST_F(ConnectionTest, RefusesNulInsteadOfCuttingTheText) {
  EXPECT_THROW(db_.execute("SELECT $1::text", {std::string("a\0b", 3)}), Error);
  EXPECT_THROW(db_.execute("SELECT 1\0 + 1"), Error);
}

TEST_F(ConnectionTest, PinsSettingsWhateverTheCallerAsksFor) {
  db_ = Connection(conninfo_ +
                   " client_encoding=LATIN1 options='-c DateStyle=German -c TimeZone=Asia/Tokyo -c jit=on"
                   " -c extra_float_digits=-5 -c standard_conforming_strings=off -c work_mem=7MB'");
  EXPECT_EQ(value_of("SELECT timestamptz '2020-02-03 04:05+01'"), "2020-02-03 03:05:00+00");
  EXPECT_EQ(value_of("SELECT 0.1::float8 + 0.2"), "0.30000000000000004");
  EXPECT_EQ(value_of("SELECT chr(233) || '\\n'"), "é\\n");
  EXPECT_EQ(value_of("SHOW jit"), "off");
  EXPECT_EQ(value_of("SHOW application_name"), "roost");
  EXPECT_EQ(value_of("SHOW work_mem"), "7MB");
}

TEST_F(ConnectionTest, StreamsEveryCharacterAndTellsNullFromItsSpelling) {
  std::string ascii;
  for (int c = 1; c < 128; ++c) ascii += static_cast<char>(c);
  EXPECT_EQ(
      streamed("SELECT string_agg(chr(n), ''), NULL, '\\N', '', 'é\\' FROM generate_series(1, 127) n;\n"),
      (std::vector<Parameters>{{ascii, std::nullopt, "\\N", "", "é\\"}}));
  EXPECT_EQ(streamed("SELECT FROM generate_series(1, 2) -- no columns"), std::vector<Parameters>(2));
  EXPECT_EQ(streamed("SELECT 1 WHERE false").size(), 0);
}

TEST_F(ConnectionTest, StreamReportsAnErrorAfterTheFirstRows) {
  EXPECT_EQ(sqlstate_of([&] { streamed("SELECT 1 / (5000 - n) FROM generate_series(1, 9000) n"); }), "22012");
  EXPECT_EQ(value_of("SELECT 1"), "1");
}

TEST_F(ConnectionTest, AThrowingConsumerCancelsAnEndlessStream) {
  EXPECT_THROW(db_.stream("SELECT generate_series(1, 1e15::bigint)",
                          [](const Fields&) { throw std::range_error("enough"); }),
               std::range_error);
  EXPECT_EQ(value_of("SELECT 1"), "1");
}

TEST_F(ConnectionTest, CopiesBuffersOfManyMessagesAndReportsBadRows) {
  db_.execute("CREATE TEMP TABLE t (n int CHECK (n < 100))");
  const Sql copy = "COPY t FROM STDIN (FORMAT binary)";
  std::string tuples;
  for (int i = 0; i < 100000; ++i) tuples += binary_row(3);
  db_.copy_in(copy, tuples);
  db_.copy_in(copy, "");
  EXPECT_EQ(sqlstate_of([&] { db_.copy_in(copy, binary_row(101) + tuples); }), "23514");
  EXPECT_EQ(sqlstate_of([&] { db_.copy_in("COPY absent FROM STDIN (FORMAT binary)", tuples); }), "42P01");
  EXPECT_EQ(value_of("SELECT sum(n) FROM t"), "300000");
}

TEST_F(ConnectionTest, TransactionKeepsOnlyWhatItCommits) {
  db_.execute("CREATE TEMP TABLE t (n int)");
  for (const int n : {1, 2, 4}) {
    Transaction transaction(db_);
    db_.execute("INSERT INTO t VALUES ($1)", {std::to_string(n)});
    if (n == 2) transaction.commit();
    if (n != 4) continue;
    EXPECT_THROW(db_.execute("SELECT 1 / 0"), DatabaseError);
    EXPECT_THROW(transaction.commit(), DatabaseError);
  }
  EXPECT_EQ(value_of("SELECT sum(n) FROM t"), "2");
}

TEST_F(ConnectionTest, AnotherThreadCancels) {
  auto outcome = std::async([&] { return sqlstate_of([&] { db_.execute("SELECT pg_sleep(600)"); }); });
  while (outcome.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) db_.cancel();
  EXPECT_EQ(outcome.get(), "57014");
}

TEST_F(ConnectionTest, ALostConnectionIsClass08InEveryCall) {
  EXPECT_EQ(sqlstate_of([&] { streamed("SELECT pg_terminate_backend(pg_backend_pid()), pg_sleep(9)"); }),
            "08006");
  EXPECT_EQ(sqlstate_of([&] { db_.execute("SELECT 1"); }), "08006");
  EXPECT_EQ(sqlstate_of([&] { db_.copy_in("COPY t FROM STDIN (FORMAT binary)", ""); }), "08006");
}

TEST_F(ConnectionTest, FailuresToConnectSayWhatToDoAndHideThePassword) {
  const TempFolder no_server;
  for (const auto& [setting, advice] : {std::pair<std::string, std::string>{"dbname=absent", "createdb"},
                                        {"user=absent", "user=ROLE"},
                                        {"host=" + no_server.path().string(), "server is running"}}) {
    const std::string conninfo = conninfo_ + " password=sesame " + setting;
    EXPECT_THAT([&] { Connection{conninfo}; },
                ThrowsMessage<DatabaseError>(AllOf(HasSubstr(advice), Not(HasSubstr("sesame")))));
  }
}

TEST(UsableServer, MustBeRecentAndInUtf8) {
  const TestDatabase latin("ENCODING 'LATIN1' LOCALE 'C'");
  EXPECT_THAT([&] { Connection{latin.conninfo()}; },
              ThrowsMessage<Error>(HasSubstr("LATIN1, and RDF needs UTF8")));
  EXPECT_THAT([] { require_usable_server(140011, "UTF8"); },
              ThrowsMessage<Error>(HasSubstr("PostgreSQL 14, and Roost needs 15")));
}

}  // namespace
}  // namespace roost::testing
