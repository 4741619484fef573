// Opens a libpq connection and makes it fit for Roost's SQL.
#pragma once

#include <memory>
#include <string>

struct pg_conn;

namespace roost {

using SessionHandle = std::unique_ptr<pg_conn, void (*)(pg_conn*)>;

// Connects, checks that Roost can use the server, and pins the settings that its SQL relies on.
SessionHandle start_session(const std::string& conninfo);

// Throws unless the server is PostgreSQL 15 or later (`version` as in server_version_num) and the
// database is in UTF8.
void require_usable_server(int version, const std::string& encoding);

// libpq's latest error, on one line.
std::string last_error(const pg_conn* handle);

}  // namespace roost
