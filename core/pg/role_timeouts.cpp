#include "core/pg/role_timeouts.h"

namespace roost {

std::vector<std::string_view> timeout_settings(int server_version) {
  std::vector<std::string_view> names = {"statement_timeout", "lock_timeout",
                                         "idle_in_transaction_session_timeout", "idle_session_timeout"};
  if (server_version >= 170000) names.emplace_back("transaction_timeout");
  return names;
}

void heed_role_timeouts(Connection& connection) {
  std::vector<Sql> assignments;
  for (const std::string_view name : timeout_settings(connection.server_version()))
    assignments.push_back(format_sql("{} TO DEFAULT", Identifier(name)));
  connection.pin_settings(assignments);
}

void suspend_role_timeouts(Connection& connection) {
  Sql statements;
  for (const std::string_view name : timeout_settings(connection.server_version()))
    statements += format_sql("SET LOCAL {} = 0;", Identifier(name));
  connection.execute(statements);
}

}  // namespace roost
