#include "cli/progress_line.h"

#include <fmt/core.h>
#include <unistd.h>

#include <iostream>

#include "cli/figures.h"

namespace roost {
namespace {

std::string describe_progress(const Progress::State& state) {
  std::string line = state.phase.name;
  const double share =
      state.total == 0 ? 0
                       : std::min(1.0, static_cast<double>(state.done) / static_cast<double>(state.total));
  if (state.total > 0) line += fmt::format(" {:.0f}%", share * 100);
  if (state.statements > 0) line += ", " + counted(state.statements, "triple");
  if (state.phase.name == "read" && state.statements > 0) {
    line += fmt::format(", {}/s", with_separators(static_cast<std::uint64_t>(
                                      static_cast<double>(state.statements) / state.phase.seconds)));
  }
  if (share > 0 && share < 1)
    line +=
        fmt::format(", {} left in this phase", readable_duration(state.phase.seconds * (1 - share) / share));
  return line;
}

}  // namespace

ProgressLine::ProgressLine(const Progress& progress)
    : progress_(progress), on_terminal_(isatty(STDERR_FILENO) != 0), thread_([this] { keep_showing(); }) {}

ProgressLine::~ProgressLine() {
  {
    const std::scoped_lock lock(mutex_);
    stopping_ = true;
  }
  stop_requested_.notify_one();
  thread_.join();
  erase();
}

void ProgressLine::say(const std::string& text) {
  const std::scoped_lock lock(mutex_);
  erase();
  std::cerr << "roost: " + text + '\n';
}

void ProgressLine::keep_showing() {
  const std::chrono::milliseconds interval(on_terminal_ ? 200 : 10'000);
  std::unique_lock lock(mutex_);
  while (!stop_requested_.wait_for(lock, interval, [&] { return stopping_; })) {
    const Progress::State state = progress_.state();
    if (state.phase.name.empty() || state.phase.name == "open") continue;
    std::cerr << (on_terminal_ ? "\r" + describe_progress(state) + "\033[K"
                               : describe_progress(state) + '\n');
  }
}

void ProgressLine::erase() const {
  if (on_terminal_) std::cerr << "\r\033[K";
}

}  // namespace roost
