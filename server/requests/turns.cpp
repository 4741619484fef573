#include "server/requests/turns.h"

#include <fmt/core.h>

namespace roost::server {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds watch_interval{50};

// Calls `undo` when it goes.
template <typename Undo>
struct AtEnd {
  Undo undo;
  ~AtEnd() { undo(); }
};
template <typename Undo>
AtEnd(Undo) -> AtEnd<Undo>;

}  // namespace

Turns::Turns(const Settings& settings)
    : settings_(settings), watchdog_([this](const std::stop_token& stop) {
        for (; !stop.stop_requested(); std::this_thread::sleep_for(watch_interval)) cancel_overdue();
      }) {}

void Turns::cancel_overdue() {
  const std::lock_guard lock(mutex_);
  for (const Turn& turn : running_) {
    if (Clock::now() > turn.deadline || turn.exchange.client_has_left()) turn.cancellation.request();
  }
}

void Turns::call_next() {
  if (!waiting_.empty()) waiting_.front()->notify_one();
}

std::list<Turns::Turn>::iterator Turns::begin(http::Exchange& exchange, store::Cancellation& cancellation) {
  const auto timeout = std::chrono::duration_cast<Clock::duration>(
      std::chrono::duration<double>(std::min(settings_.timeout_seconds, 1e9)));
  std::unique_lock lock(mutex_);
  std::condition_variable called;
  const auto place = waiting_.insert(waiting_.end(), &called);
  const bool is_admitted = called.wait_for(lock, timeout, [&] {
    return place == waiting_.begin() && std::ssize(running_) < settings_.max_queries;
  });
  waiting_.erase(place);
  call_next();
  if (!is_admitted)
    throw UnavailableError(
        fmt::format("the server is busy with its limit of {} queries", settings_.max_queries));
  return running_.insert(running_.end(), {exchange, Clock::now() + timeout, cancellation});
}

void Turns::end(std::list<Turn>::iterator turn) {
  const std::lock_guard lock(mutex_);
  running_.erase(turn);
  call_next();
}

void Turns::take(http::Exchange& exchange, const std::function<void(store::Cancellation&)>& work) {
  store::Cancellation cancellation;
  const auto turn = begin(exchange, cancellation);
  const AtEnd ending{[&] { end(turn); }};
  try {
    work(cancellation);
  } catch (const ClassifiedError& error) {
    if (error.kind() != ErrorKind::timeout || Clock::now() <= turn->deadline) throw;
    throw TimeoutError(fmt::format("the request reached the server's timeout of {} s, and was cancelled",
                                   settings_.timeout_seconds));
  }
}

}  // namespace roost::server
