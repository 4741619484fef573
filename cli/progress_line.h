// The line that shows how far a load is.
#pragma once

#include <condition_variable>
#include <functional>
#include <mutex>
#include <string>
#include <thread>

#include "loader/job/progress.h"

namespace roost {

// Shows a load's progress on stderr while it lives: on a terminal as one line that keeps changing,
// elsewhere as a line now and then.
class ProgressLine {
 public:
  explicit ProgressLine(const Progress& progress);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  // Prints a line of its own, from any thread.
  void say(const std::string& text);
  std::function<void(const std::string&)> sayer() {
    return [this](const std::string& text) { say(text); };
  }

 private:
  void keep_showing();
  void erase() const;

  const Progress& progress_;
  bool on_terminal_;
  std::mutex mutex_;
  std::condition_variable stop_requested_;
  bool stopping_ = false;
  std::thread thread_;
};

}  // namespace roost
