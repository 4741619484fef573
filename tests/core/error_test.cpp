#include "core/error.h"

#include <gmock/gmock.h>

#include <filesystem>

#include "core/interrupt.h"
#include "core/io/file_error.h"
#include "core/pg/connection.h"
#include "tests/support/error_kinds.h"
#include "tests/support/test_database.h"

namespace roost::testing {
namespace {

TEST(ErrorKinds, FollowFromTheType) {
  EXPECT_EQ(kind_of(Error("")), ErrorKind::bad_input);
  EXPECT_EQ(kind_of(UsageError("")), ErrorKind::bad_input);
  EXPECT_EQ(kind_of(NotFoundError("")), ErrorKind::not_found);
  EXPECT_EQ(kind_of(ConflictError("")), ErrorKind::conflict);
  EXPECT_EQ(kind_of(LimitError("")), ErrorKind::limit);
  EXPECT_EQ(kind_of(TimeoutError("")), ErrorKind::timeout);
  EXPECT_EQ(kind_of(Interrupted()), ErrorKind::timeout);
  EXPECT_EQ(kind_of(UnavailableError("")), ErrorKind::unavailable);
  EXPECT_EQ(kind_of(InternalError("")), ErrorKind::internal);
}

TEST(ErrorKinds, OfTheStandardLibraryAreNeverTheUsersFault) {
  const auto disk_full = std::make_error_code(std::errc::no_space_on_device);
  EXPECT_EQ(kind_of(std::bad_alloc()), ErrorKind::unavailable);
  EXPECT_EQ(kind_of(std::filesystem::filesystem_error("", disk_full)), ErrorKind::unavailable);
  EXPECT_EQ(kind_of(std::out_of_range("")), ErrorKind::internal);
}

TEST(ErrorKinds, FollowFromErrno) {
  EXPECT_EQ(kind_of_errno(ENOENT), ErrorKind::not_found);
  EXPECT_EQ(kind_of_errno(EISDIR), ErrorKind::bad_input);
  EXPECT_EQ(kind_of_errno(ENOSPC), ErrorKind::unavailable);
}

TEST(ErrorKinds, FollowFromASqlstateBeforeItsClass) {
  EXPECT_EQ(kind_of_sqlstate("57014"), ErrorKind::timeout);
  EXPECT_EQ(kind_of_sqlstate("57P01"), ErrorKind::unavailable);
  EXPECT_EQ(kind_of_sqlstate("53400"), ErrorKind::limit);
  EXPECT_EQ(kind_of_sqlstate("53100"), ErrorKind::unavailable);
  EXPECT_EQ(kind_of_sqlstate("55P03"), ErrorKind::timeout);
  EXPECT_EQ(kind_of_sqlstate("55006"), ErrorKind::conflict);
  EXPECT_EQ(kind_of_sqlstate("08006"), ErrorKind::unavailable);
  EXPECT_EQ(kind_of_sqlstate("40P01"), ErrorKind::conflict);
  EXPECT_EQ(kind_of_sqlstate("XX000"), ErrorKind::internal);
  EXPECT_EQ(kind_of_sqlstate(""), ErrorKind::internal);
}

TEST(ErrorKinds, OfFailedStatements) {
  Connection db(fresh_store_address().conninfo);
  const auto kind_of_running = [&](const Sql& sql) { return kind_thrown_by([&] { db.execute(sql); }); };
  EXPECT_EQ(kind_of_running("SELECT 1 / 0"), ErrorKind::bad_input);
  EXPECT_EQ(kind_of_running("CREATE TABLE absent.t ()"), ErrorKind::not_found);
  EXPECT_EQ(kind_of_running("CREATE TEMP TABLE t (n int UNIQUE); INSERT INTO t VALUES (1), (1)"),
            ErrorKind::conflict);
  EXPECT_EQ(kind_of_running("SELECT " + joined(std::vector<int>(2000), ", ")), ErrorKind::limit);
  EXPECT_EQ(kind_of_running("SELEKT"), ErrorKind::internal);
  EXPECT_EQ(kind_of_running("SET LOCAL statement_timeout = 50; SELECT pg_sleep(60)"), ErrorKind::timeout);
}

}  // namespace
}  // namespace roost::testing
