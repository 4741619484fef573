#include "core/pg/connection.h"

#include <libpq-fe.h>

#include <array>
#include <cstring>

#include "core/interrupt.h"
#include "core/pg/pooling_mode.h"
#include "core/pg/session_start.h"
#include "core/pg/statement_queue.h"

namespace roost {
namespace {

// Both libpq and the server copy each message whole; this size keeps those copies in the CPU's cache.
constexpr std::size_t copy_message_bytes = std::size_t{128} << 10;
constexpr std::string_view binary_copy_header{"PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0", 19};
constexpr std::string_view binary_copy_trailer = "\377\377";

using ResultHandle = std::unique_ptr<PGresult, decltype(&PQclear)>;

const char* refuse_nul(const std::string& text) {
  if (text.find('\0') != std::string::npos) throw Error("PostgreSQL cannot take the character U+0000");
  return text.c_str();
}

// Takes a big-endian number off the front.
std::uint32_t take_number(std::string_view& bytes, std::size_t size) {
  std::uint32_t number = 0;
  for (const char byte : bytes.substr(0, size)) number = number << 8U | static_cast<unsigned char>(byte);
  bytes.remove_prefix(size);
  return number;
}

std::string error_field(const PGresult* result, int code) {
  const char* value = PQresultErrorField(result, code);
  return value != nullptr ? value : "";
}

// The character that COPY TO's text format writes as a backslash and `letter`.
char copy_escape_meaning(char letter) {
  constexpr std::string_view letters = "bfnrtv";
  constexpr std::string_view meanings = "\b\f\n\r\t\v";
  const std::size_t index = letters.find(letter);
  return index == std::string_view::npos ? letter : meanings[index];
}

std::optional<std::string_view> unescape_copy_field(char* begin, const char* end) {
  if (end - begin == 2 && begin[0] == '\\' && begin[1] == 'N') return std::nullopt;
  char* out = begin;
  for (const char* in = begin; in < end; ++in) *out++ = *in == '\\' ? copy_escape_meaning(*++in) : *in;
  return std::string_view(begin, out - begin);
}

// Splits a line of COPY's text format, without its newline, undoing escapes in place.
void split_copy_line(char* line, char* end, Fields& fields) {
  const bool has_escapes = std::memchr(line, '\\', end - line) != nullptr;
  for (auto& field : fields) {
    auto* tab = static_cast<char*>(std::memchr(line, '\t', end - line));
    char* field_end = tab != nullptr ? tab : end;
    field = has_escapes ? unescape_copy_field(line, field_end) : std::string_view(line, field_end - line);
    line = tab != nullptr ? tab + 1 : end;
  }
}

}  // namespace

struct Connection::Session {
  Session(std::string address, StartedSession started)
      : conninfo(std::move(address)),
        handle(std::move(started.handle)),
        canceller(PQgetCancel(handle.get()), PQfreeCancel),
        listener([this] { cancel(); }),
        pooled(started.is_pooled),
        queue(handle.get(), !pooled),
        local_settings(std::move(started.local_settings)) {}

  bool is_in_transaction() const { return PQtransactionStatus(handle.get()) != PQTRANS_IDLE; }

  void flush() const {
    if (queue.empty()) return;
    throw_if_interrupted();
    queue.flush([this](const PGresult* result) { fail(result); });
  }

  void cancel() const {
    std::array<char, 256> ignored_error{};
    PQcancel(canceller.get(), ignored_error.data(), ignored_error.size());
  }

  [[noreturn]] void fail(const PGresult* result) const {
    throw_if_interrupted();
    std::string message = error_field(result, PG_DIAG_MESSAGE_PRIMARY);
    if (message.empty()) message = last_error(handle.get());
    if (PQstatus(handle.get()) == CONNECTION_BAD ||
        error_field(result, PG_DIAG_SEVERITY_NONLOCALIZED) == "FATAL") {
      throw DatabaseError("lost the connection to PostgreSQL: " + message, "08006");
    }
    const std::string hint = error_field(result, PG_DIAG_MESSAGE_HINT);
    if (!hint.empty()) message += "\n" + hint;
    throw DatabaseError(message, error_field(result, PG_DIAG_SQLSTATE),
                        error_field(result, PG_DIAG_MESSAGE_DETAIL),
                        error_field(result, PG_DIAG_CONSTRAINT_NAME));
  }

  ResultHandle run(const std::string& sql, const Parameters& parameters = {}, bool binary = false) const {
    flush();
    if (!pooled || is_in_transaction()) return send(sql, parameters, binary);
    // Statements that are sent as one string share a transaction, which a BEGIN among them carries on.
    const std::string settings =
        "SET LOCAL transaction_isolation = 'read committed';" + joined(local_settings, ";").text() + ";";
    if (parameters.empty() && !binary) {
      ResultHandle result = send(settings + sql);
      const bool must_be_alone = error_field(result.get(), PG_DIAG_SQLSTATE) == "25001";  // as VACUUM must
      return must_be_alone && !is_in_transaction() ? send(sql) : std::move(result);
    }
    try {
      send("BEGIN;" + settings);
      ResultHandle result = send(sql, parameters, binary);
      ResultHandle ending = send("COMMIT");
      const bool ending_failed = PQresultStatus(ending.get()) != PGRES_COMMAND_OK;
      return std::move(ending_failed ? ending : result);
    } catch (...) {
      roll_back();
      throw;
    }
  }

  ResultHandle send(const std::string& sql, const Parameters& parameters = {}, bool binary = false) const {
    throw_if_interrupted();
    if (parameters.empty() && !binary) return {PQexec(handle.get(), refuse_nul(sql)), PQclear};
    std::vector<const char*> values;
    values.reserve(parameters.size());
    for (const auto& parameter : parameters) values.push_back(parameter ? refuse_nul(*parameter) : nullptr);
    return {PQexecParams(handle.get(), refuse_nul(sql), static_cast<int>(values.size()), nullptr,
                         values.data(), nullptr, nullptr, binary ? 1 : 0),
            PQclear};
  }

  // Reads the outcome of a finished COPY, and leaves the session ready for the next statement.
  ResultHandle drain_results() const {
    ResultHandle outcome(PQgetResult(handle.get()), PQclear);
    while (PQstatus(handle.get()) == CONNECTION_OK && ResultHandle(PQgetResult(handle.get()), PQclear)) {
    }
    return outcome;
  }

  void finish_copy() const {
    const ResultHandle outcome = drain_results();
    if (PQresultStatus(outcome.get()) != PGRES_COMMAND_OK) fail(outcome.get());
  }

  void abandon_copy_out() const {
    cancel();
    char* line = nullptr;
    while (PQgetCopyData(handle.get(), &line, 0) > 0) PQfreemem(line);
    drain_results();
  }

  // Goes past `run`, which refuses to work after an interrupt. A session that cannot roll back is
  // lost, and the server rolls back for it.
  void roll_back() const {
    queue.clear();
    if (is_in_transaction()) PQclear(PQexec(handle.get(), "ROLLBACK"));
  }

  void send_batch(const std::vector<BatchStep>& steps) const {
    PGconn* link = handle.get();
    if (PQenterPipelineMode(link) != 1) fail(nullptr);
    for (const auto& [text, is_name, parameters] : steps) {
      std::vector<const char*> values;
      values.reserve(parameters.size());
      for (const std::string& parameter : parameters) values.push_back(parameter.c_str());
      if ((is_name
               ? PQsendQueryPrepared(link, text.text().c_str(), static_cast<int>(values.size()),
                                     values.data(), nullptr, nullptr, 0)
               : PQsendQueryParams(link, text.text().c_str(), 0, nullptr, nullptr, nullptr, nullptr, 0)) != 1)
        fail(nullptr);
    }
    if (PQpipelineSync(link) != 1) fail(nullptr);
  }

  // Drops the results that are left.
  void end_batch() const {
    while (PQstatus(handle.get()) == CONNECTION_OK &&
           PQresultStatus(ResultHandle(PQgetResult(handle.get()), PQclear).get()) != PGRES_PIPELINE_SYNC) {
    }
    PQexitPipelineMode(handle.get());
  }

  // Of the batch's next statement.
  void pass_on_rows(const std::function<void(const Fields&)>& consume) const {
    if (PQsetSingleRowMode(handle.get()) != 1) fail(nullptr);
    Fields fields;
    while (const ResultHandle result{PQgetResult(handle.get()), PQclear}) {
      const ExecStatusType status = PQresultStatus(result.get());
      if (status == PGRES_FATAL_ERROR) fail(result.get());
      if (status != PGRES_SINGLE_TUPLE) continue;
      fields.assign(PQnfields(result.get()), std::nullopt);
      for (int column = 0; column < std::ssize(fields); ++column) {
        if (PQgetisnull(result.get(), 0, column) == 0)
          fields[column].emplace(PQgetvalue(result.get(), 0, column), PQgetlength(result.get(), 0, column));
      }
      consume(fields);
    }
  }

  bool send_copy_data(std::string_view bytes) const {
    for (std::size_t sent = 0; sent < bytes.size(); sent += copy_message_bytes) {
      const std::string_view message = bytes.substr(sent, copy_message_bytes);
      if (PQputCopyData(handle.get(), message.data(), static_cast<int>(message.size())) != 1) return false;
    }
    return true;
  }

  std::string conninfo;
  SessionHandle handle;
  std::unique_ptr<PGcancel, decltype(&PQfreeCancel)> canceller;
  InterruptListener listener;
  bool pooled;
  mutable StatementQueue queue;
  std::vector<Sql> local_settings;
};

Connection::Connection(const std::string& conninfo)
    : session_(std::make_shared<Session>(conninfo, start_session(conninfo))) {}

Rows Connection::execute(const Sql& sql, const Parameters& parameters) {
  ResultHandle result = session_->run(sql.text(), parameters);
  const ExecStatusType status = PQresultStatus(result.get());
  if (status != PGRES_TUPLES_OK && status != PGRES_COMMAND_OK && status != PGRES_EMPTY_QUERY) {
    session_->fail(result.get());
  }
  return Rows(result.release());
}

Rows Connection::select_bytes(const Sql& select) {
  ResultHandle result = session_->run(select.text(), {}, true);
  if (PQresultStatus(result.get()) != PGRES_TUPLES_OK) session_->fail(result.get());
  return Rows(result.release());
}

// COPY costs less a row than libpq's single-row mode and, unlike a cursor, allows parallel plans.
void Connection::stream(const Sql& select, const std::function<void(const Fields&)>& consume) {
  const std::string bare_select = select.text().substr(0, select.text().find_last_not_of("; \t\r\n") + 1);
  const ResultHandle start = session_->run("COPY (" + bare_select + "\n) TO STDOUT");
  if (PQresultStatus(start.get()) != PGRES_COPY_OUT) session_->fail(start.get());

  Fields fields(PQnfields(start.get()));
  try {
    char* line = nullptr;
    for (int length = 0; (length = PQgetCopyData(session_->handle.get(), &line, 0)) > 0;) {
      const std::unique_ptr<char, decltype(&PQfreemem)> owner(line, PQfreemem);
      split_copy_line(line, line + length - 1, fields);
      consume(fields);
    }
  } catch (...) {
    session_->abandon_copy_out();
    throw;
  }
  session_->finish_copy();
}

void Connection::stream_batch(const std::vector<BatchStep>& steps,
                              const std::function<void(const Fields&)>& consume) {
  throw_if_interrupted();
  flush();
  std::vector<BatchStep> with_settings;
  if (is_pooled() && !steps.empty()) {
    with_settings.push_back(steps.front());
    for (const Sql& setting : local_settings()) with_settings.push_back({setting});
    with_settings.insert(with_settings.end(), steps.begin() + 1, steps.end());
  }
  const std::vector<BatchStep>& sent = is_pooled() ? with_settings : steps;
  session_->send_batch(sent);
  try {
    for (std::size_t step = 0; step < sent.size(); ++step) session_->pass_on_rows(consume);
  } catch (...) {
    session_->cancel();
    session_->end_batch();
    session_->roll_back();
    throw;
  }
  session_->end_batch();
}

void Connection::copy_in(const Sql& copy_statement, std::string_view tuples) {
  const ResultHandle start = session_->run(copy_statement.text());
  if (PQresultStatus(start.get()) != PGRES_COPY_IN) session_->fail(start.get());
  const bool sent = session_->send_copy_data(binary_copy_header) && session_->send_copy_data(tuples) &&
                    session_->send_copy_data(binary_copy_trailer);
  PQputCopyEnd(session_->handle.get(), sent ? nullptr : "the client could not send its rows");
  session_->finish_copy();
}

void Connection::enqueue(Sql sql, Parameters parameters, OnRows on_rows) {
  refuse_nul(sql.text());
  for (const std::optional<std::string>& parameter : parameters) {
    if (parameter) refuse_nul(*parameter);
  }
  session_->queue.add({std::move(sql), std::move(parameters), false, std::move(on_rows)});
}

void Connection::enqueue_for_each(const Sql& sql, std::string_view tuples) {
  constexpr std::uint32_t null_length = 0xFFFFFFFF;
  while (!tuples.empty()) {
    Parameters fields(take_number(tuples, 2));
    for (std::optional<std::string>& field : fields) {
      const std::uint32_t length = take_number(tuples, 4);
      if (length == null_length) continue;
      field = tuples.substr(0, length);
      tuples.remove_prefix(length);
    }
    session_->queue.add({sql, std::move(fields), true});
  }
}

void Connection::flush() { session_->flush(); }

Rows Connection::execute_prepared(Sql sql, Parameters parameters) {
  Rows result(nullptr);
  enqueue(std::move(sql), std::move(parameters), [&](const Rows& rows) { result = rows; });
  flush();
  return result;
}

void Connection::forget_prepared() { session_->queue.forget_prepared(); }

void Connection::drop_queue() { session_->queue.clear(); }

void Connection::roll_back() { session_->roll_back(); }

bool Connection::is_pooled() const { return session_->pooled; }

bool Connection::has_own_session() {
  flush();
  return !is_pooled() || keeps_its_session(session_->handle.get(), session_->conninfo);
}

int Connection::server_version() const { return PQserverVersion(session_->handle.get()); }

void Connection::pin_settings(const std::vector<Sql>& assignments) {
  Sql statements;
  for (const Sql& assignment : assignments) {
    const Sql statement = (is_pooled() ? Sql("SET LOCAL ") : "SET ") + assignment;
    statements += statement + ";";
    if (!is_pooled()) continue;
    const std::string start = "SET LOCAL " + assignment.text().substr(0, assignment.text().find(' ') + 1);
    std::erase_if(session_->local_settings, [&](const Sql& old) { return old.text().starts_with(start); });
    session_->local_settings.push_back(statement);
  }
  if (!is_pooled() || session_->is_in_transaction()) execute(statements);
}

const std::vector<Sql>& Connection::local_settings() const { return session_->local_settings; }

void Connection::cancel() const { session_->cancel(); }

Transaction::Transaction(Connection& connection, const Sql& begin) : connection_(connection) {
  try {
    connection_.execute(begin);
  } catch (...) {
    connection_.roll_back();  // `begin` may be several statements
    throw;
  }
}

Transaction::~Transaction() {
  if (open_) connection_.session_->roll_back();
}

void Transaction::commit() {
  connection_.flush();
  // PostgreSQL answers the COMMIT of a failed transaction with a rollback and no error.
  if (PQtransactionStatus(connection_.session_->handle.get()) == PQTRANS_INERROR) {
    throw DatabaseError("cannot commit a transaction in which a statement failed", "25P02");
  }
  connection_.execute("COMMIT");
  open_ = false;
}

}  // namespace roost
