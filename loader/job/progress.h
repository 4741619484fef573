// The progress of a long job.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <mutex>
#include <string>
#include <vector>

namespace roost {

struct PhaseTime {
  std::string name;
  double seconds = 0;
};

// How far a load is. The loader writes it, and any thread may read it.
class Progress {
 public:
  struct State {
    PhaseTime phase;
    std::uint64_t done = 0;
    std::uint64_t total = 0;  // 0 if unknown
    std::uint64_t statements = 0;
  };

  // Ends the phase before it. `total` is in any unit.
  void begin_phase(std::string name, std::uint64_t total);
  void advance(std::uint64_t amount) { done_.fetch_add(amount, std::memory_order_relaxed); }
  void count_statements(std::uint64_t count) { statements_.fetch_add(count, std::memory_order_relaxed); }

  State state() const;
  std::vector<PhaseTime> phase_times() const;

 private:
  using Clock = std::chrono::steady_clock;
  PhaseTime current_phase() const;

  mutable std::mutex mutex_;
  std::vector<PhaseTime> ended_;
  std::string name_;
  Clock::time_point began_ = Clock::now();
  std::uint64_t total_ = 0;
  std::atomic<std::uint64_t> done_ = 0;
  std::atomic<std::uint64_t> statements_ = 0;
};

}  // namespace roost
