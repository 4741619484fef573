// Limits how many requests use the store at once, and for how long.
#pragma once

#include <chrono>
#include <condition_variable>
#include <list>
#include <mutex>
#include <thread>

#include "server/http/exchange.h"
#include "server/requests/settings.h"
#include "store/access/cancellation.h"

namespace roost::server {

class Turns {
 public:
  explicit Turns(const Settings& settings);

  // Waits for the request's turn. `work` is cancelled when its time is up, or its client has left.
  void take(http::Exchange& exchange, const std::function<void(store::Cancellation&)>& work);

 private:
  struct Turn {
    http::Exchange& exchange;
    std::chrono::steady_clock::time_point deadline;
    store::Cancellation& cancellation;
  };

  std::list<Turn>::iterator begin(http::Exchange& exchange, store::Cancellation& cancellation);
  void end(std::list<Turn>::iterator turn);
  void call_next();
  void cancel_overdue();

  const Settings& settings_;
  std::mutex mutex_;
  std::list<std::condition_variable*> waiting_;  // first come, first served
  std::list<Turn> running_;
  std::jthread watchdog_;
};

}  // namespace roost::server
