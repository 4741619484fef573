// Keeps writers, with their sessions and prepared statements, open between updates.
#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <vector>

#include "loader/write/shared_writer.h"
#include "store/access/cancellation.h"
#include "store/access/location.h"

namespace roost::store {

class WriterPool {
 public:
  // It outlives the pool.
  explicit WriterPool(const Location& location) : location_(location) {}

  // Opens a session if none is idle, which creates or starts a private server. If an idle one turns out lost
  // before it can have committed, `work` runs again on a new one.
  void lend(const std::function<void(SharedWriter&)>& work, Cancellation* cancellation);

 private:
  std::unique_ptr<SharedWriter> take_idle();
  void run(std::unique_ptr<SharedWriter>& writer, const std::function<void(SharedWriter&)>& work,
           Cancellation* cancellation);

  const Location& location_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<SharedWriter>> idle_;
};

}  // namespace roost::store
