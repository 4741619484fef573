#include "mapper/catalog/writer_lock.h"

#include "mapper/planning/names.h"

namespace roost {
namespace {

Sql advisory_key(std::string_view role, const std::string& schema) {
  return format_sql("x{}::bigint", Literal(name_hash(role) + name_hash(schema)));
}

Sql writer_key(const std::string& schema) { return advisory_key("roost writer", schema); }
Sql helpers_key(const std::string& schema) { return advisory_key("roost helpers", schema); }

// `scope` is the part of the functions' names that says how long the lock is held.
void take_lock(Connection& connection, const Sql& scope, const std::string& schema, const Notify& notify) {
  const Sql call = format_sql("advisory_{}lock({})", scope, writer_key(schema));
  if (connection.execute("SELECT pg_try_" + call).boolean(0, 0)) return;
  if (notify) notify("another command is writing to this store; waiting for it to finish");
  connection.execute("SELECT pg_" + call);
}

// The sessions of a killed writer may still be finishing a statement.
Sql wait_for_helpers_sql(const std::string& schema) {
  return format_sql("SELECT pg_advisory_xact_lock({})", helpers_key(schema));
}

}  // namespace

void become_only_writer(Connection& connection, const std::string& schema, const Notify& notify) {
  take_lock(connection, "xact_", schema, notify);
  connection.execute("SET LOCAL roost.writer = on; " + wait_for_helpers_sql(schema));
}

WriterLock::WriterLock(Connection& connection, const std::string& schema, const Notify& notify)
    : connection_(connection), key_(writer_key(schema)) {
  if (!connection.has_own_session()) {
    throw UnavailableError(
        "this command needs a session of its own, and the connection goes through a pooler in transaction "
        "mode.\nConnect to PostgreSQL directly, or through a pool in session mode. Queries, updates and "
        "`roost load --atomic` work in either mode.");
  }
  take_lock(connection, "", schema, notify);
  connection.execute(wait_for_helpers_sql(schema));
  connection.pin_setting("roost.writer = on");
}

WriterLock::~WriterLock() {
  try {
    connection_.execute(format_sql("SELECT pg_advisory_unlock({})", key_));
    connection_.pin_setting("roost.writer TO DEFAULT");
  } catch (const std::exception&) {
    // The session is gone or about to go, and the lock with it.
  }
}

void join_writer(Connection& helper, const std::string& schema) {
  helper.pin_setting("roost.writer = on");
  helper.execute(format_sql("SELECT pg_advisory_lock_shared({})", helpers_key(schema)));
}

}  // namespace roost
