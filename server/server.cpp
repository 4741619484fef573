#include "server/server.h"

#include <fmt/core.h>

#include "core/interrupt.h"
#include "loader/store_editor.h"
#include "mapper/catalog/snapshot.h"
#include "server/guard.h"
#include "server/http/http_server.h"
#include "server/routes.h"

namespace roost::server {
namespace {

void route(Site& site, http::Exchange& exchange) {
  static const std::map<std::string_view, void (*)(Site&, http::Exchange&)> routes = {
      {"/sparql", handle_sparql},     {"/sparql/", handle_sparql},    {"/store", handle_graph_store},
      {"/api/rows", handle_rows},     {"/api/facets", handle_facets}, {"/api/layout", handle_layout},
      {"/api/counts", handle_counts}, {"/api/schema", handle_schema}, {"/api/upload", handle_upload},
      {"/api/load", handle_load}};
  if (!admit(exchange, site.settings)) return;
  const std::string_view path = http::path_of(exchange);
  const auto found = routes.find(path.starts_with("/store/") ? "/store" : path);
  try {
    if (found != routes.end()) return found->second(site, exchange);
  } catch (const http::Refusal&) {
    throw;
  } catch (const DatabaseError& error) {
    throw http::Refusal(error.sqlstate().starts_with("08") ? 503 : 500, error.what());
  } catch (const Error& error) {
    throw http::Refusal(400, error.what());
  }
  if (!handle_page(exchange)) throw http::Refusal(404, "there is nothing here; try /, /sparql or /store");
}

// A writable server starts with an empty store if need be.
void require_store(const StoreAddress& address, bool writable) {
  Connection connection(address.conninfo);
  if (writable && connection.execute("SELECT pg_is_in_recovery()").boolean(0, 0))
    throw Error("the database is a read replica, so the server cannot be --writable");
  if (writable && !store_exists(connection, address.schema))
    StoreEditor(connection, address, nullptr, {}).commit();
  static_cast<void>(Snapshot(connection, address.schema));
}

}  // namespace

void serve(const Settings& settings, const StoreOpener& open,
           const std::function<void(const std::string&)>& on_ready) {
  const http::Listener listener(settings.host, static_cast<int>(settings.port));
  if (settings.writable && !listener.is_loopback() && settings.token.empty())
    throw UsageError(
        "--writable on an address that other machines can reach needs a token: set ROOST_TOKEN, or give "
        "--token-file");
  for (const std::string& folder : settings.load_folders) {
    if (!std::filesystem::is_directory(folder))
      throw UsageError("--allow-load needs a folder, and there is none at " + folder);
  }
  const StoreAddress address = open();
  require_store(address, settings.writable);
  Site site{settings, {settings, open}, address.schema, address.scratch};
  const bool is_ipv6 = settings.host.find(':') != std::string::npos;
  on_ready(
      fmt::format("http://{}:{}/", is_ipv6 ? '[' + settings.host + ']' : settings.host, listener.port()));
  try {
    listener.serve([&](http::Exchange& exchange) { route(site, exchange); });
  } catch (const Interrupted&) {
    // That is how a server ends.
  }
}

}  // namespace roost::server
