#include "loader/write/background_worker.h"

#include <utility>

namespace roost {

BackgroundWorker::BackgroundWorker(Connection connection, std::size_t capacity)
    : connection_(std::move(connection)), capacity_(capacity), thread_([this] { work(); }) {}

BackgroundWorker::~BackgroundWorker() {
  {
    const std::scoped_lock lock(mutex_);
    stopping_ = true;
    if (!tasks_.empty()) connection_.cancel();
  }
  changed_.notify_all();
  thread_.join();
}

void BackgroundWorker::submit(std::function<void(Connection&)> task) {
  std::unique_lock lock(mutex_);
  wait_for_fewer_than(capacity_, lock);
  tasks_.push_back(std::move(task));
  changed_.notify_all();
}

void BackgroundWorker::wait() {
  std::unique_lock lock(mutex_);
  wait_for_fewer_than(1, lock);
}

void BackgroundWorker::wait_for_fewer_than(std::size_t tasks, std::unique_lock<std::mutex>& lock) {
  changed_.wait(lock, [&] { return failure_ || tasks_.size() < tasks; });
  if (failure_) std::rethrow_exception(failure_);
}

void BackgroundWorker::work() {
  std::unique_lock lock(mutex_);
  while (!failure_) {
    changed_.wait(lock, [&] { return stopping_ || !tasks_.empty(); });
    if (stopping_) return;
    std::function<void(Connection&)> task = std::move(tasks_.front());
    lock.unlock();
    std::exception_ptr failure;
    try {
      std::exchange(task, {})(connection_);
    } catch (...) {
      failure = std::current_exception();
    }
    lock.lock();
    failure_ = failure;
    tasks_.pop_front();
    if (failure_) tasks_.clear();
    changed_.notify_all();
  }
}

}  // namespace roost
