#include "server/session_lender.h"

#include <fmt/core.h>

namespace roost::server {
namespace {

using Clock = std::chrono::steady_clock;
using http::Refusal;

constexpr std::chrono::milliseconds watch_interval{50};

bool is_lost_connection(const DatabaseError& error) {
  return error.sqlstate().starts_with("08") || error.sqlstate().starts_with("57P");
}

// Calls `undo` when it goes.
template <typename Undo>
struct AtEnd {
  Undo undo;
  ~AtEnd() { undo(); }
};
template <typename Undo>
AtEnd(Undo) -> AtEnd<Undo>;

}  // namespace

SessionLender::SessionLender(const Settings& settings, StoreOpener open)
    : settings_(settings), open_(std::move(open)), watchdog_([this](const std::stop_token& stop) {
        for (; !stop.stop_requested(); std::this_thread::sleep_for(watch_interval)) cancel_overdue();
      }) {}

// Again and again, since a cancel between two statements has no effect. Under the lock, so that it cannot
// reach the session's next borrower.
void SessionLender::cancel_overdue() {
  const std::lock_guard lock(mutex_);
  for (Loan& loan : loans_) {
    loan.is_over = loan.is_over || Clock::now() > loan.deadline || loan.exchange.client_has_left();
    if (loan.is_over && loan.connection) loan.connection->cancel();
  }
}

void SessionLender::watch(Loan& loan, const std::optional<Connection>& connection) {
  const std::lock_guard lock(mutex_);
  loan.connection = connection;
}

void SessionLender::lend(http::Exchange& exchange, const std::function<void(Loan&)>& work) {
  const auto timeout = std::chrono::duration_cast<Clock::duration>(
      std::chrono::duration<double>(std::min(settings_.timeout_seconds, 1e9)));
  const auto refuse_for_now = [&](const std::string& cause) {
    exchange.headers["Retry-After"] = "1";
    return Refusal(503, cause);
  };
  std::unique_lock lock(mutex_);
  std::condition_variable turn;
  const auto place = waiting_.insert(waiting_.end(), &turn);
  const auto call_next = [&] {
    if (!waiting_.empty()) waiting_.front()->notify_one();
  };
  const bool is_admitted = turn.wait_for(
      lock, timeout, [&] { return place == waiting_.begin() && std::ssize(loans_) < settings_.max_queries; });
  waiting_.erase(place);
  call_next();
  if (!is_admitted)
    throw refuse_for_now(
        fmt::format("the server is busy with its limit of {} queries", settings_.max_queries));
  const auto loan = loans_.insert(loans_.end(), {exchange, Clock::now() + timeout});
  lock.unlock();
  const AtEnd giving_back{[&] {
    lock.lock();
    loans_.erase(loan);
    call_next();
  }};
  try {
    work(*loan);
  } catch (const DatabaseError& error) {
    const std::string& code = error.sqlstate();
    if (code == "57014" && Clock::now() > loan->deadline)
      throw Refusal(504, fmt::format("the request reached the server's timeout of {} s, and was cancelled",
                                     settings_.timeout_seconds));
    if (is_lost_connection(error) || code.starts_with("40") || code == "53300")
      throw refuse_for_now(error.what());
    throw Refusal(code == "25006" || code == "42501"                 ? 403
                  : code.starts_with("22") || code.starts_with("54") ? 400
                                                                     : 500,
                  error.what());
  }
}

void SessionLender::run_in_session(Loan& loan, const std::function<void(sparql::Session&)>& work) {
  std::unique_ptr<sparql::Session> session;
  if (const std::lock_guard lock(mutex_); !idle_.empty()) {
    session = std::move(idle_.back());
    idle_.pop_back();
  }
  if (!session) {
    session = std::make_unique<sparql::Session>(open_(), sparql::QueryOptions{}, settings_.services);
    session->connection().execute("SET default_transaction_read_only = on");
  }
  watch(loan, session->connection());
  bool is_sound = true;
  const AtEnd returning{[&] {
    const std::lock_guard lock(mutex_);
    loan.connection.reset();
    if (is_sound && !loan.is_over) idle_.push_back(std::move(session));
  }};
  try {
    work(*session);
  } catch (const DatabaseError& error) {
    is_sound = false;
    const std::lock_guard lock(mutex_);
    if (is_lost_connection(error)) idle_.clear();  // most likely, so are they
    throw;
  }
}

void SessionLender::read(http::Exchange& exchange, const std::function<void(sparql::Session&)>& work) {
  lend(exchange, [&](Loan& loan) {
    try {
      return run_in_session(loan, work);
    } catch (const DatabaseError& error) {
      if (!is_lost_connection(error) || error.sqlstate() == "08001" || exchange.has_begun()) throw;
    }
    exchange.discard();
    run_in_session(loan, work);
  });
}

void SessionLender::write(http::Exchange& exchange,
                          const std::function<void(Connection&, const StoreAddress&, const Check&)>& work) {
  lend(exchange, [&](Loan& loan) {
    const StoreAddress address = open_();
    Connection connection(address.conninfo);
    watch(loan, connection);
    work(connection, address, [&] {
      const std::lock_guard lock(mutex_);
      if (loan.is_over) throw DatabaseError("the request was cancelled", "57014");
      loan.connection.reset();  // the answer must tell whether it has committed
    });
  });
}

}  // namespace roost::server
