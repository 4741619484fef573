// A session with PostgreSQL, and its transactions.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/pg/database_error.h"
#include "core/sql/format.h"

struct pg_conn;
struct pg_result;

namespace roost {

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
  Sql text;  // one statement, or the name of a prepared one
  bool is_name = false;
  std::vector<std::string> parameters;  // of a prepared one
};

// One session, in UTF-8 and UTC, with ISO dates, exact floats, standard_conforming_strings on, JIT off,
// no timeouts and notices silenced. Copies share the session, which serves one thread at a time.
class Connection {
 public:
  explicit Connection(const std::string& conninfo);

  // With no parameters, `sql` may hold several statements; the last one's rows are returned.
  Rows execute(const Sql& sql, const Parameters& parameters = {});

  // For a SELECT of text and bytea columns, of which the latter come as they are, not in hex.
  Rows select_bytes(const Sql& select);

  // Runs one SELECT and passes its rows on as they arrive, in constant memory. If `consume`
  // throws, the statement is cancelled.
  void stream(const Sql& select, const std::function<void(const Fields&)>& consume);

  // The same for several statements, sent at once, and the rows of all. It costs more a row. The first one
  // begins a transaction, which a failure rolls back.
  void stream_batch(const std::vector<BatchStep>& steps, const std::function<void(const Fields&)>& consume);

  // Runs a COPY ... FROM STDIN (FORMAT binary) of `tuples`, adding the header and the trailer.
  void copy_in(const Sql& copy_statement, std::string_view tuples);

  // Queues one statement, which is prepared the first time that it runs. All that wait go in one round trip,
  // at `flush` or ahead of any other call, which then calls each `on_rows` or throws the first error.
  using OnRows = std::function<void(const Rows&)>;
  void enqueue(Sql sql, Parameters parameters = {}, OnRows on_rows = {});
  // Once for each of `tuples`, which are as for `copy_in`, with its fields as the parameters.
  void enqueue_for_each(const Sql& sql, std::string_view tuples);
  void flush();
  Rows execute_prepared(Sql sql, Parameters parameters = {});
  void forget_prepared();
  void drop_queue();

  // Drops the queue, and ends any transaction. It never throws.
  void roll_back();

  // Whether a pooler such as PgBouncer stands between, so that each transaction may get another session of
  // the server's, and must leave nothing behind in it.
  bool is_pooled() const;

  // Whether what it leaves in the server's session stays there, and reaches no other client: always but
  // behind a pooler in transaction mode. Call it outside any transaction. Behind a pooler it opens further
  // connections.
  bool has_own_session();

  int server_version() const;  // as in server_version_num

  // Makes a setting hold from here on. Behind a pooler it is repeated in each transaction, and one that is
  // begun through the queue must enqueue the statements of `local_settings`, which elsewhere is empty.
  void pin_setting(const Sql& assignment) { pin_settings({assignment}); }
  void pin_settings(const std::vector<Sql>& assignments);
  const std::vector<Sql>& local_settings() const;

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
  explicit Transaction(Connection& connection, const Sql& begin = "BEGIN");
  Transaction(const Transaction&) = delete;
  Transaction& operator=(const Transaction&) = delete;
  ~Transaction();
  void commit();

 private:
  Connection& connection_;
  bool open_ = true;
};

}  // namespace roost
