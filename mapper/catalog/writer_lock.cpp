#include "mapper/catalog/writer_lock.h"

#include "mapper/planning/names.h"

namespace roost {
namespace {

// Managed servers often set timeouts that a bulk load would run into.
Sql without_timeouts() {
  return "SET statement_timeout = 0; SET lock_timeout = 0; "
         "SET idle_in_transaction_session_timeout = 0; SET idle_session_timeout = 0; "
         "SET default_transaction_isolation = 'read committed'";
}

Sql advisory_key(std::string_view role, const std::string& schema) {
  return format_sql("x{}::bigint", Literal(name_hash(role) + name_hash(schema)));
}

Sql helpers_key(const std::string& schema) { return advisory_key("roost helpers", schema); }

}  // namespace

WriterLock::WriterLock(Connection& connection, const std::string& schema, const Notify& notify)
    : connection_(connection), key_(advisory_key("roost writer", schema)) {
  const Rows attempt = connection.execute(
      format_sql("{}; SELECT pg_try_advisory_lock({}), current_setting('roost.writer', true) = 'on'",
                 without_timeouts(), key_));
  nested_ = attempt.boolean(0, 1);
  if (!attempt.boolean(0, 0)) {
    if (notify) notify("another command is writing to this store; waiting for it to finish");
    connection.execute(format_sql("SELECT pg_advisory_lock({})", key_));
  }
  // The sessions of a killed writer may still be finishing a statement.
  connection.execute(
      format_sql("SET roost.writer = on; SELECT pg_advisory_xact_lock({})", helpers_key(schema)));
}

WriterLock::~WriterLock() {
  try {
    connection_.execute(
        format_sql("{}SELECT pg_advisory_unlock({})", nested_ ? Sql() : "RESET roost.writer; ", key_));
  } catch (const std::exception&) {
    // The session is gone or about to go, and the lock with it.
  }
}

void join_writer(Connection& helper, const std::string& schema) {
  helper.execute(format_sql("{}; SET roost.writer = on; SELECT pg_advisory_lock_shared({})",
                            without_timeouts(), helpers_key(schema)));
}

}  // namespace roost
