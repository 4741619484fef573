#include "server/server.h"

#include <fmt/core.h>

#include "core/interrupt.h"
#include "server/http/fields.h"
#include "server/http/http_server.h"
#include "server/protocols/protocols.h"
#include "server/requests/failures.h"
#include "server/requests/guard.h"
#include "server/workbench/workbench.h"

namespace roost::server {
namespace {

void route(Site& site, LoadJob& load, http::Exchange& exchange) {
  const std::string_view path = http::path_of(exchange);
  if (path == "/sparql" || path == "/sparql/") return handle_sparql(site, exchange);
  if (path == "/store" || path.starts_with("/store/")) return handle_graph_store(site, exchange);
  if (path == "/api/rows") return handle_rows(site, exchange);
  if (path == "/api/facets") return handle_facets(site, exchange);
  if (path == "/api/layout") return handle_layout(site, exchange);
  if (path == "/api/counts") return handle_counts(site, exchange);
  if (path == "/api/schema") return handle_schema(site, exchange);
  if (path == "/api/upload") return handle_upload(site, load, exchange);
  if (path == "/api/load") return handle_load(site, load, exchange);
  if (!handle_page(exchange)) throw http::Refusal(404, "there is nothing here; try /, /sparql or /store");
}

void respond(Site& site, LoadJob& load, http::Exchange& exchange) {
  try {
    if (admit(exchange, site.settings)) route(site, load, exchange);
  } catch (const http::Refusal&) {
    throw;
  } catch (const std::exception& error) {
    throw refusal_of(error, exchange);
  }
}

}  // namespace

void serve(const Settings& settings, store::Store& store, const Notify& notify,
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
  store.allow_services(settings.services);
  const StoreAddress address =
      settings.writable ? store.open_for_writing(notify) : store.open_for_reading(notify);
  Site site{settings, store, address.scratch};
  LoadJob load(store);
  const bool is_ipv6 = settings.host.find(':') != std::string::npos;
  on_ready(
      fmt::format("http://{}:{}/", is_ipv6 ? '[' + settings.host + ']' : settings.host, listener.port()));
  try {
    listener.serve([&](http::Exchange& exchange) { respond(site, load, exchange); });
  } catch (const Interrupted&) {
    // That is how a server ends.
  }
}

}  // namespace roost::server
