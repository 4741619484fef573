// Waits for what another process does.
#pragma once

#include <chrono>
#include <functional>
#include <thread>

namespace roost::testing {

// Polls until the condition holds. The limit only keeps a failing test from hanging.
inline bool eventually(const std::function<bool()>& condition) {
  const auto limit = std::chrono::steady_clock::now() + std::chrono::seconds(60);
  while (!condition()) {
    if (std::chrono::steady_clock::now() > limit) return false;
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
  return true;
}

}  // namespace roost::testing
