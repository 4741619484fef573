#include "core/pg/session_start.h"

#include <fmt/core.h>
#include <libpq-fe.h>

#include <chrono>
#include <cstdlib>
#include <string_view>
#include <thread>

#include "core/interrupt.h"
#include "core/pg/conninfo.h"
#include "core/pg/database_error.h"
#include "core/sql/sql.h"

namespace roost {
namespace {

// How long a server that answers "starting up" or "in recovery" is given.
constexpr std::chrono::seconds recovery_patience{30};

// Sent as statements, since poolers refuse the `options` keyword and the user may need it.
constexpr char pinned_settings[] =
    "SET standard_conforming_strings = on; SET DateStyle = 'ISO, YMD'; SET IntervalStyle = postgres;"
    "SET TimeZone = 'UTC'; SET extra_float_digits = 1; SET bytea_output = hex; SET jit = off;"
    "SET client_min_messages = error;";
// Ends the statement of a killed client. Servers on some operating systems refuse it.
constexpr char client_check[] = "SET client_connection_check_interval = 500";

std::string_view connection_advice(const pg_conn* handle, std::string_view cause) {
  const auto mentions = [&](std::string_view words) { return cause.find(words) != std::string_view::npos; };
  if (PQconnectionNeedsPassword(handle) != 0) return "Put the password in ~/.pgpass or PGPASSWORD";
  if (mentions("authentication failed")) return "Check the role's name and its password";
  if (mentions("pg_hba.conf")) return "Ask the server's administrator to admit this role in pg_hba.conf";
  if (mentions("does not exist") && mentions("database \"")) {
    return "Create the database (createdb --encoding UTF8 NAME), or name another with dbname=NAME";
  }
  if (mentions("does not exist") && mentions("role \"")) return "Name an existing role with user=ROLE";
  if (mentions("too many") || mentions("slots")) return "Close other sessions, or raise max_connections";
  return "Check that the server is running, and the host and port in --db; for a private store, see its "
         "server.log";
}

SessionHandle connect_patiently(const std::string& conninfo) {
  const auto deadline = std::chrono::steady_clock::now() + recovery_patience;
  for (;;) {
    throw_if_interrupted();
    SessionHandle handle(PQconnectdb(conninfo.c_str()), PQfinish);
    if (PQstatus(handle.get()) == CONNECTION_OK) return handle;
    const std::string cause = last_error(handle.get());
    const bool recovering = cause.find("the database system is") != std::string::npos &&
                            cause.find("shutting down") == std::string::npos;
    if (!recovering || std::chrono::steady_clock::now() > deadline) {
      throw DatabaseError(
          fmt::format("cannot connect to PostgreSQL: {}\n{}.", cause, connection_advice(handle.get(), cause)),
          "08001");
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
  }
}

bool apply_settings(pg_conn* handle, const Sql& statements) {
  PGresult* result = PQexec(handle, statements.text().c_str());
  const bool applied = PQresultStatus(result) == PGRES_COMMAND_OK;
  PQclear(result);
  return applied;
}

}  // namespace

std::string last_error(const pg_conn* handle) {
  std::string line;
  for (const char c : std::string_view(PQerrorMessage(handle))) {
    const bool blank = c == ' ' || c == '\n' || c == '\t';
    if (!blank) {
      line += c;
    } else if (!line.empty() && line.back() != ' ') {
      line += c == '\n' ? "; " : " ";
    }
  }
  line.erase(line.find_last_not_of("; ") + 1);
  return line;
}

void require_usable_server(int version, const std::string& encoding) {
  if (version < 150000) {
    throw UnavailableError(fmt::format(
        "the server runs PostgreSQL {}, and Roost needs 15 or later. Upgrade it, or use --store DIR",
        version / 10000));
  }
  if (encoding != "UTF8") {
    throw UnavailableError(
        fmt::format("the database's encoding is {}, and RDF needs UTF8. Create one with: "
                    "createdb --encoding UTF8 --template template0 NAME",
                    encoding));
  }
}

SessionHandle start_session(const std::string& conninfo) {
  ConnectionOptions options = parse_conninfo(conninfo);
  options["client_encoding"] = "UTF8";
  options.try_emplace("fallback_application_name", "roost");
  if (std::getenv("PGCONNECT_TIMEOUT") == nullptr) options.try_emplace("connect_timeout", "30");

  SessionHandle handle = connect_patiently(format_conninfo(options));
  PQsetNoticeProcessor(
      handle.get(), [](void* /*context*/, const char* /*notice*/) {}, nullptr);
  const char* encoding = PQparameterStatus(handle.get(), "server_encoding");
  require_usable_server(PQserverVersion(handle.get()), encoding != nullptr ? encoding : "unknown");

  const Sql settings = pinned_settings;
  if (!apply_settings(handle.get(), settings + client_check) && !apply_settings(handle.get(), settings)) {
    throw DatabaseError("cannot set up the PostgreSQL session: " + last_error(handle.get()), "08001");
  }
  return handle;
}

}  // namespace roost
