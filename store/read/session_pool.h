// Keeps sessions open between requests, and lets go of those that may be broken.
#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <vector>

#include "store/access/cancellation.h"
#include "store/access/location.h"
#include "store/read/session.h"

namespace roost::store {

class SessionPool {
 public:
  // Both outlive it.
  SessionPool(const Location& location, const sparql::ServiceAccess& services)
      : location_(location), services_(services) {}

  // Opens a session if none is idle, which starts a private server that has stopped.
  void lend(const std::function<void(Session&)>& work, Cancellation* cancellation);

 private:
  std::unique_ptr<Session> take_idle();  // null if there is none

  const Location& location_;
  const sparql::ServiceAccess& services_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Session>> idle_;
};

}  // namespace roost::store
