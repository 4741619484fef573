#include "store/read/session_pool.h"

namespace roost::store {

std::unique_ptr<Session> SessionPool::take() {
  if (const std::lock_guard lock(mutex_); !idle_.empty()) {
    std::unique_ptr<Session> session = std::move(idle_.back());
    idle_.pop_back();
    return session;
  }
  return std::make_unique<Session>(location_.open(), services_);
}

void SessionPool::lend(const std::function<void(Session&)>& work, Cancellation* cancellation) {
  std::unique_ptr<Session> session = take();
  Cancellation::Watch watch(cancellation, session->queries_.connection());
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
