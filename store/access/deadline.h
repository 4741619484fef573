// Cancels work whose time is up.
#pragma once

#include <atomic>
#include <chrono>
#include <thread>

#include "store/access/cancellation.h"

namespace roost::store {

class Deadline {
 public:
  // A timeout of zero is none.
  Deadline(Cancellation& cancellation, std::chrono::duration<double> timeout);
  bool has_passed() const { return has_passed_; }

 private:
  std::atomic<bool> has_passed_ = false;
  std::jthread timer_;
};

}  // namespace roost::store
