#pragma once

#include <chrono>
#include <condition_variable>
#include <list>
#include <memory>
#include <mutex>
#include <thread>

#include "query/session.h"
#include "server/http/exchange.h"
#include "server/server.h"

namespace roost::server {

// Lends requests a session of the database. It cancels the statement of one whose time is up or whose client
// has left, and turns the database's failures into http::Refusal.
class SessionLender {
 public:
  SessionLender(const Settings& settings, StoreOpener open);

  // The session is read-only. If it turns out lost before the response has begun, `work` runs again on a new
  // one.
  void read(http::Exchange& exchange, const std::function<void(sparql::Session&)>& work);

  // On a new connection, which may write. `work` calls `check` before it commits.
  using Check = std::function<void()>;
  void write(http::Exchange& exchange,
             const std::function<void(Connection&, const StoreAddress&, const Check& check)>& work);

  const StoreOpener& opener() const { return open_; }

 private:
  struct Loan {
    http::Exchange& exchange;
    std::chrono::steady_clock::time_point deadline;
    std::optional<Connection> connection;  // while it may be cancelled
    bool is_over = false;
  };
  using Loans = std::list<Loan>;

  void lend(http::Exchange& exchange, const std::function<void(Loan&)>& work);
  void watch(Loan& loan, const std::optional<Connection>& connection);
  void run_in_session(Loan& loan, const std::function<void(sparql::Session&)>& work);
  void cancel_overdue();

  const Settings& settings_;
  StoreOpener open_;
  std::mutex mutex_;
  std::list<std::condition_variable*> waiting_;  // first come, first served
  Loans loans_;
  std::vector<std::unique_ptr<sparql::Session>> idle_;
  std::jthread watchdog_;
};

}  // namespace roost::server
