// Opens a libpq connection and makes it fit for Roost's SQL.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/sql/sql.h"

struct pg_conn;

namespace roost {

using SessionHandle = std::unique_ptr<pg_conn, void (*)(pg_conn*)>;

struct StartedSession {
  SessionHandle handle;
  bool is_pooled = false;
  std::vector<Sql> local_settings;  // behind a pooler, the statements that each transaction must run
};

// Connects, checks that Roost can use the server, and pins the settings that its SQL relies on.
StartedSession start_session(const std::string& conninfo);

// Once, and sets nothing. If it fails, so does every statement on the handle.
SessionHandle try_connecting(const std::string& conninfo);

// Throws unless the server is PostgreSQL 15 or later (`version` as in server_version_num) and the
// database is in UTF8.
void require_usable_server(int version, const std::string& encoding);

// libpq's latest error, on one line.
std::string last_error(const pg_conn* handle);

}  // namespace roost
