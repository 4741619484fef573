#include "core/pg/session_start.h"

#include <fmt/core.h>
#include <libpq-fe.h>

#include <chrono>
#include <cstdlib>
#include <string_view>
#include <thread>
#include <utility>

#include "core/interrupt.h"
#include "core/pg/conninfo.h"
#include "core/pg/database_error.h"
#include "core/pg/role_timeouts.h"
#include "core/sql/format.h"

namespace roost {
namespace {

// How long a server that answers "starting up" or "in recovery" is given.
constexpr std::chrono::seconds recovery_patience{30};

using Setting = std::pair<std::string_view, std::string_view>;

// Sent as a statement, since poolers refuse the `options` keyword and the user may need it.
std::vector<Setting> pinned_settings(int server_version) {
  std::vector<Setting> settings = {{"standard_conforming_strings", "on"},
                                   {"quote_all_identifiers", "off"},
                                   {"array_nulls", "on"},
                                   {"DateStyle", "ISO, YMD"},
                                   {"IntervalStyle", "postgres"},
                                   {"TimeZone", "UTC"},
                                   {"extra_float_digits", "1"},
                                   {"bytea_output", "hex"},
                                   {"jit", "off"},
                                   {"client_min_messages", "error"},
                                   {"default_transaction_isolation", "read committed"}};
  for (const std::string_view name : timeout_settings(server_version)) settings.emplace_back(name, "0");
  return settings;
}

// Ends the statement of a killed client. Servers on some operating systems refuse it.
constexpr Setting client_check = {"client_connection_check_interval", "500"};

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
    SessionHandle handle = try_connecting(conninfo);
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

// A pooler gives its clients a process number of its own making, with which to cancel. Behind one, the
// settings are only tried: they end with the statement.
bool apply_settings(StartedSession& session, const std::vector<Setting>& settings) {
  const Sql is_pooled = format_sql("pg_catalog.pg_backend_pid()::text <> {}",
                                   Literal(std::to_string(PQbackendPID(session.handle.get()))));
  Sql select = "SELECT " + is_pooled;
  for (const auto& [name, value] : settings)
    select += format_sql(", pg_catalog.set_config({}, {}, {})", Literal(name), Literal(value), is_pooled);
  const std::unique_ptr<PGresult, decltype(&PQclear)> result(
      PQexec(session.handle.get(), select.text().c_str()), PQclear);
  if (PQresultStatus(result.get()) != PGRES_TUPLES_OK) return false;
  session.is_pooled = *PQgetvalue(result.get(), 0, 0) == 't';
  for (const auto& [name, value] : settings) {
    if (session.is_pooled)
      session.local_settings.push_back(format_sql("SET LOCAL {} = {}", Identifier(name), Literal(value)));
  }
  return true;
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

SessionHandle try_connecting(const std::string& conninfo) {
  ConnectionOptions options = parse_conninfo(conninfo);
  options["client_encoding"] = "UTF8";
  options.try_emplace("fallback_application_name", "roost");
  if (std::getenv("PGCONNECT_TIMEOUT") == nullptr) options.try_emplace("connect_timeout", "30");

  return {PQconnectdb(format_conninfo(options).c_str()), PQfinish};
}

StartedSession start_session(const std::string& conninfo) {
  StartedSession session{connect_patiently(conninfo)};
  pg_conn* link = session.handle.get();
  PQsetNoticeProcessor(
      link, [](void* /*context*/, const char* /*notice*/) {}, nullptr);
  const char* encoding = PQparameterStatus(link, "server_encoding");
  require_usable_server(PQserverVersion(link), encoding != nullptr ? encoding : "unknown");

  std::vector<Setting> settings = pinned_settings(PQserverVersion(link));
  settings.push_back(client_check);
  if (apply_settings(session, settings)) return session;
  settings.pop_back();
  if (apply_settings(session, settings)) return session;
  throw DatabaseError("cannot set up the PostgreSQL session: " + last_error(link), "08001");
}

}  // namespace roost
