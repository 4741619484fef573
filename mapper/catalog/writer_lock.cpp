#include "mapper/catalog/writer_lock.h"

#include <fmt/core.h>

#include "mapper/planning/names.h"

namespace roost {
namespace {

// Managed servers often set timeouts that a bulk load would run into.
constexpr std::string_view writer_settings =
    "SET roost.writer = on; SET statement_timeout = 0; SET lock_timeout = 0; "
    "SET idle_in_transaction_session_timeout = 0; SET idle_session_timeout = 0; "
    "SET default_transaction_isolation = 'read committed'";

std::string advisory_key(std::string_view role, const std::string& schema) {
  return fmt::format("x'{}{}'::bigint", name_hash(role), name_hash(schema));
}

std::string helpers_key(const std::string& schema) { return advisory_key("roost helpers", schema); }

}  // namespace

WriterLock::WriterLock(Connection& connection, const std::string& schema, const Notify& notify)
    : connection_(connection), key_(advisory_key("roost writer", schema)) {
  if (!connection.execute(fmt::format("{}; SELECT pg_try_advisory_lock({})", writer_settings, key_))
           .boolean(0, 0)) {
    if (notify) notify("another command is writing to this store; waiting for it to finish");
    connection.execute(fmt::format("SELECT pg_advisory_lock({})", key_));
  }
  // The sessions of a killed writer may still be finishing a statement.
  connection.execute(fmt::format("SELECT pg_advisory_xact_lock({})", helpers_key(schema)));
}

WriterLock::~WriterLock() {
  try {
    connection_.execute(fmt::format("RESET roost.writer; SELECT pg_advisory_unlock({})", key_));
  } catch (const std::exception&) {
    // The session is gone or about to go, and the lock with it.
  }
}

void join_writer(Connection& helper, const std::string& schema) {
  helper.execute(fmt::format("{}; SELECT pg_advisory_lock_shared({})", writer_settings, helpers_key(schema)));
}

}  // namespace roost
