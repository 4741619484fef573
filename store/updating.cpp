// The one path of every SPARQL update.
#include "loader/edit/store_editor.h"
#include "store/read/passes.h"
#include "store/store.h"
#include "store/write/writing.h"

namespace roost::store {

sparql::UpdateSummary Store::update(const SparqlText& request, const UpdateOptions& options) const {
  return update([&](const Reading& reading) { return reading.parse_update(request); }, options);
}

sparql::UpdateSummary Store::update(const UpdateMaker& make, const UpdateOptions& options) const {
  const StoreAddress address = location_.open_or_create();
  Connection connection(address.conninfo);
  Cancellation::Watch watch(options.cancellation, connection);
  Writing writing(connection, address, Commits::once, options.notify);
  StoreEditor editor(writing.writer());
  Reading reading(connection, editor.mapping(), services_);
  const sparql::UpdateSummary summary =
      sparql::apply_update(make(reading), editor, connection, query_pipeline(services_), options.where);
  // The caller must learn whether it has committed, so the commit cannot be cancelled.
  if (watch.end()) throw TimeoutError("the request was cancelled");
  editor.commit();
  return summary;
}

}  // namespace roost::store
