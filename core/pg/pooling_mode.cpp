#include "core/pg/pooling_mode.h"

#include <libpq-fe.h>
#include <poll.h>

#include <memory>
#include <optional>

#include "core/pg/session_start.h"

namespace roost {
namespace {

// One is enough for a single pooler. Behind a load balancer, a connection may reach another pooler.
constexpr int further_connections = 8;

// A pool in session mode may have no session left for a further connection.
constexpr int patience_ms = 1000;
constexpr int forever = -1;

// Absent if there is no answer in time.
std::optional<std::string> server_process(pg_conn* link, int wait_ms) {
  if (PQsendQuery(link, "SELECT pg_catalog.pg_backend_pid()") != 1) return std::nullopt;
  pollfd socket{.fd = PQsocket(link), .events = POLLIN, .revents = 0};
  if (wait_ms != forever && poll(&socket, 1, wait_ms) != 1) return std::nullopt;
  std::optional<std::string> process;
  while (const std::unique_ptr<PGresult, decltype(&PQclear)> result{PQgetResult(link), PQclear}) {
    if (PQresultStatus(result.get()) == PGRES_TUPLES_OK) process = PQgetvalue(result.get(), 0, 0);
  }
  return process;
}

}  // namespace

// A pooler that lends the session last returned gives ours to the other connection. One that lends them in
// rotation gives us two different ones in a row.
bool keeps_its_session(pg_conn* link, const std::string& conninfo) {
  const std::optional<std::string> own = server_process(link, forever);
  const auto is_kept = [&] { return server_process(link, forever) == own; };
  for (int count = 0; count < further_connections; ++count) {
    const SessionHandle other = try_connecting(conninfo);
    if (!is_kept()) return false;
    const std::optional<std::string> others = server_process(other.get(), patience_ms);
    if (!others) return is_kept();
    if (others == own || !is_kept()) return false;
  }
  return true;
}

}  // namespace roost
