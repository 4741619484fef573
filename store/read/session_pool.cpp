#include "store/read/session_pool.h"

namespace roost::store {

std::unique_ptr<Session> SessionPool::take_idle() {
  const std::lock_guard lock(mutex_);
  if (idle_.empty()) return nullptr;
  std::unique_ptr<Session> session = std::move(idle_.back());
  idle_.pop_back();
  return session;
}

void SessionPool::lend(const std::function<void(Session&)>& work, Cancellation* cancellation) {
  std::unique_ptr<Session> session = take_idle();
  const Connection connection =
      session ? session->queries_.connection() : Connection(location_.open().conninfo);
  Cancellation::Watch watch(cancellation, connection);
  // Under the watch, since reading the catalog may wait for a lock.
  if (!session) session = std::make_unique<Session>(connection, location_.schema, services_);
  const auto give_back = [&] {
    if (watch.end()) return;  // the server may yet act on the request, and hit the next borrower
    const std::lock_guard lock(mutex_);
    idle_.push_back(std::move(session));
  };
  try {
    work(*session);
  } catch (const DatabaseError& error) {
    const std::lock_guard lock(mutex_);
    if (is_lost_connection(error)) idle_.clear();  // most likely, so are they
    throw;
  } catch (...) {
    give_back();
    throw;
  }
  give_back();
}

}  // namespace roost::store
