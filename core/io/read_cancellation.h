// Lets one thread end another's wait for input.
#pragma once

#include <atomic>

namespace roost {

// While one lives, setting `cancelled` makes this thread's reads throw Interrupted, even a read that
// waits on a silent pipe. It belongs to the thread so that it reaches through any wrapping source.
class ReadCancellation {
 public:
  explicit ReadCancellation(const std::atomic<bool>& cancelled);
  ReadCancellation(const ReadCancellation&) = delete;
  ReadCancellation& operator=(const ReadCancellation&) = delete;
  ~ReadCancellation();

  // Also throws after Ctrl-C.
  static void check();
};

}  // namespace roost
