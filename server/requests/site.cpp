#include "server/requests/site.h"

namespace roost::server {

void Site::in_session(http::Exchange& exchange, const std::function<void(store::Session&)>& work) {
  turns.take(exchange, [&](store::Cancellation& cancellation) {
    try {
      return store.in_session(work, &cancellation);
    } catch (const DatabaseError& error) {
      const bool never_connected = error.sqlstate() == "08001";
      if (!is_lost_connection(error) || never_connected || exchange.has_begun()) throw;
    }
    exchange.discard();
    store.in_session(work, &cancellation);
  });
}

void Site::read(http::Exchange& exchange, const std::function<void(store::Reading&)>& work) {
  in_session(exchange, [&](store::Session& session) { session.read(work); });
}

void Site::update(http::Exchange& exchange, const store::UpdateMaker& make) {
  exchange.status = 204;
  write_turns.take(exchange, [&](store::Cancellation& cancellation) {
    const sparql::UpdateSummary summary = store.update(make, {.cancellation = &cancellation});
    exchange.headers["Roost-Added"] = std::to_string(summary.added);
    exchange.headers["Roost-Removed"] = std::to_string(summary.removed);
  });
}

}  // namespace roost::server
