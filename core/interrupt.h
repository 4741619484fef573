// Turns SIGINT and SIGTERM into an exception, so that work unwinds in order.
#pragma once

#include <functional>

#include "core/error.h"

namespace roost {

class Interrupted : public TimeoutError {
 public:
  Interrupted() : TimeoutError("interrupted") {}
};

// From here on, SIGINT and SIGTERM cancel the statements of every open Connection, which then
// throws Interrupted. A second signal ends the process at once, and so does the first if the process
// is still there some seconds later (blocked on a pipe, say).
void handle_interrupts();

// For loops that run long without talking to the server.
void throw_if_interrupted();

// While it lives, a signal makes another thread call `react`, again and again until the process ends.
class InterruptListener {
 public:
  explicit InterruptListener(std::function<void()> react);
  InterruptListener(const InterruptListener&) = delete;
  InterruptListener& operator=(const InterruptListener&) = delete;
  ~InterruptListener();

 private:
  std::function<void()> react_;
};

}  // namespace roost
