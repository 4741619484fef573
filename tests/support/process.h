// Runs programs, roost among them.
#pragma once

#include <sys/types.h>

#include <csignal>
#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tests/support/temp_folder.h"

namespace roost::testing {

struct ProcessOptions {
  std::string input;                               // all of stdin
  std::map<std::string, std::string> environment;  // added to ours, which loses ROOST_STORE and ROOST_DB
  std::filesystem::path folder;                    // the working folder; ours if empty
};

struct ProcessResult {
  int status = 0;  // 128 + N after signal N
  std::string out;
  std::string err;
  std::int64_t peak_memory_bytes = 0;
};

// A program running in the background, in a process group of its own. Killed if it outlives the object.
class Process {
 public:
  // `command` is the program, looked up in PATH, and its arguments. No shell is involved.
  explicit Process(const std::vector<std::string>& command, const ProcessOptions& options = {});
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  pid_t pid() const { return pid_; }
  bool running();
  std::string err_so_far() const { return read_file(streams_ / "err"); }
  void kill(int signal = SIGKILL);  // the whole group, as a terminal would
  ProcessResult wait();

 private:
  void reap(int wait_flags);

  TempFolder streams_;
  pid_t pid_ = 0;
  std::optional<ProcessResult> result_;
};

ProcessResult run_process(const std::vector<std::string>& command, const ProcessOptions& options = {});

// The roost program of this build.
std::string roost_program();

ProcessResult run_roost(std::vector<std::string> arguments, const ProcessOptions& options = {});

}  // namespace roost::testing
