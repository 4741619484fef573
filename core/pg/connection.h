#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/error.h"

struct pg_conn;
struct pg_result;

namespace roost {

// An error that the server reported, or a lost connection (SQLSTATE class 08).
class DatabaseError : public Error {
 public:
  DatabaseError(const std::string& message, std::string sqlstate, std::string detail = {})
      : Error(message), sqlstate_(std::move(sqlstate)), detail_(std::move(detail)) {}
  const std::string& sqlstate() const { return sqlstate_; }
  const std::string& detail() const { return detail_; }

 private:
  std::string sqlstate_;
  std::string detail_;
};

// Rows in text format, held in memory.
class Rows {
 public:
  explicit Rows(pg_result* result);
  int size() const;
  int columns() const;
  bool is_null(int row, int column) const;
  std::string_view text(int row, int column) const;  // empty for NULL
  std::int64_t integer(int row, int column) const;   // 0 for NULL
  bool boolean(int row, int column) const;
  std::int64_t affected() const;

 private:
  std::shared_ptr<pg_result> result_;
};

using Parameters = std::vector<std::optional<std::string>>;
using Fields = std::vector<std::optional<std::string_view>>;

// SQL's EXECUTE would do for a prepared statement, but holds back all rows until it has the last.
struct BatchStep {
  std::string text;  // one statement, or the name of a prepared one
  bool is_name = false;
};

// One session, in UTF-8 and UTC, with ISO dates, exact floats, standard_conforming_strings on, JIT off
// and notices silenced. Copies share the session, which serves one thread at a time.
class Connection {
 public:
  explicit Connection(const std::string& conninfo);

  // With no parameters, `sql` may hold several statements; the last one's rows are returned.
  Rows execute(const std::string& sql, const Parameters& parameters = {});

  // For a SELECT of text and bytea columns, of which the latter come as they are, not in hex.
  Rows select_bytes(const std::string& select);

  // Runs one SELECT and passes its rows on as they arrive, in constant memory. If `consume`
  // throws, the statement is cancelled.
  void stream(const std::string& select, const std::function<void(const Fields&)>& consume);

  // The same for several statements, sent at once, and the rows of all. It costs more a row. After a failure,
  // any transaction is rolled back.
  void stream_batch(const std::vector<BatchStep>& steps, const std::function<void(const Fields&)>& consume);

  // Runs a COPY ... FROM STDIN (FORMAT binary) of `tuples`, adding the header and the trailer.
  void copy_in(const std::string& copy_statement, std::string_view tuples);

  // Asks the server to cancel the running statement. Safe from any thread.
  void cancel() const;

 private:
  friend class Transaction;
  struct Session;
  std::shared_ptr<Session> session_;
};

// Rolls back unless committed.
class Transaction {
 public:
  explicit Transaction(Connection& connection, const std::string& begin = "BEGIN");
  Transaction(const Transaction&) = delete;
  Transaction& operator=(const Transaction&) = delete;
  ~Transaction();
  void commit();

 private:
  Connection& connection_;
  bool open_ = true;
};

}  // namespace roost
