// Runs statements while the caller goes on.
#pragma once

#include <condition_variable>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>

#include "core/pg/connection.h"

namespace roost {

// A thread that runs tasks on one connection, in order. The first failure ends its work, and is
// thrown again by the next `submit` or `wait`.
class BackgroundWorker {
 public:
  // `capacity` bounds the tasks that are waiting or running.
  BackgroundWorker(Connection connection, std::size_t capacity);
  BackgroundWorker(const BackgroundWorker&) = delete;
  BackgroundWorker& operator=(const BackgroundWorker&) = delete;
  // Cancels what is left.
  ~BackgroundWorker();

  void submit(std::function<void(Connection&)> task);
  void wait();

 private:
  void work();
  void wait_for_fewer_than(std::size_t tasks, std::unique_lock<std::mutex>& lock);

  Connection connection_;
  std::size_t capacity_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<std::function<void(Connection&)>> tasks_;  // the first is running
  std::exception_ptr failure_;
  bool stopping_ = false;
  std::thread thread_;
};

}  // namespace roost
