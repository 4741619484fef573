#include "store/read/session.h"

#include "mapper/catalog/snapshot.h"
#include "store/read/passes.h"

namespace roost::store {

Session::Session(Connection connection, std::string schema, const sparql::ServiceAccess& services)
    : services_(services), queries_(std::move(connection), std::move(schema), query_pipeline(services)) {
  queries_.connection().pin_setting("default_transaction_read_only = on");
}

void Session::read(const std::function<void(Reading&)>& work) {
  const Snapshot snapshot(queries_.connection(), queries_.mapping().schema);
  Reading reading(queries_.connection(), snapshot.mapping(), services_, queries_.options().c_locale);
  work(reading);
}

// No mapping moves the named graphs, so this needs no snapshot.
bool Session::has_graph(const sparql::GraphName& graph) {
  return Reading(queries_.connection(), queries_.mapping(), services_).has_graph(graph);
}

StoreStatus Session::status() { return read_status(queries_.connection(), queries_.mapping().schema); }

}  // namespace roost::store
