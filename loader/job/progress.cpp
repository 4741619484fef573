#include "loader/job/progress.h"

namespace roost {

void Progress::begin_phase(std::string name, std::uint64_t total) {
  const std::scoped_lock lock(mutex_);
  if (!name_.empty()) ended_.push_back(current_phase());
  name_ = std::move(name);
  began_ = Clock::now();
  total_ = total;
  done_ = 0;
}

Progress::State Progress::state() const {
  const std::scoped_lock lock(mutex_);
  return {current_phase(), done_, total_, statements_};
}

std::vector<PhaseTime> Progress::phase_times() const {
  const std::scoped_lock lock(mutex_);
  std::vector<PhaseTime> times = ended_;
  times.push_back(current_phase());
  return times;
}

PhaseTime Progress::current_phase() const {
  return {name_, std::chrono::duration<double>(Clock::now() - began_).count()};
}

}  // namespace roost
