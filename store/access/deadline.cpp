#include "store/access/deadline.h"

#include <algorithm>
#include <condition_variable>

namespace roost::store {

Deadline::Deadline(Cancellation& cancellation, std::chrono::duration<double> timeout) {
  if (timeout.count() <= 0) return;
  using Seconds = std::chrono::duration<double>;
  timer_ = std::jthread([this, &cancellation,
                         wait = std::min(timeout, Seconds(1e9))](const std::stop_token& stop) mutable {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any stopped;
    for (; !stopped.wait_for(lock, stop, wait, [&] { return stop.stop_requested(); }); wait = Seconds(0.05)) {
      has_passed_ = true;
      cancellation.request();
    }
  });
}

}  // namespace roost::store
