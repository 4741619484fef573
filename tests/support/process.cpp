#include "tests/support/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>

#include "core/embedded/file_handle.h"

namespace roost::testing {
namespace {

std::vector<std::string> environment_with(const std::map<std::string, std::string>& additions) {
  std::vector<std::string> entries;
  for (char** inherited = environ; *inherited != nullptr; ++inherited) {
    const std::string entry = *inherited;
    const std::string name = entry.substr(0, entry.find('='));
    if (name != "ROOST_STORE" && name != "ROOST_DB" && !additions.contains(name)) entries.push_back(entry);
  }
  for (const auto& [name, value] : additions) entries.emplace_back(name).append("=").append(value);
  return entries;
}

std::vector<char*> null_terminated(const std::vector<std::string>& words) {
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (const std::string& word : words) pointers.push_back(const_cast<char*>(word.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

}  // namespace

Process::Process(const std::vector<std::string>& command, const ProcessOptions& options) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, STDIN_FILENO, streams_.write("in", options.input).c_str(),
                                   O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, streams_.write("out", "").c_str(), O_WRONLY, 0);
  posix_spawn_file_actions_addopen(&files, STDERR_FILENO, streams_.write("err", "").c_str(), O_WRONLY, 0);
  if (!options.folder.empty()) posix_spawn_file_actions_addchdir_np(&files, options.folder.c_str());

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t every_signal;
  sigfillset(&every_signal);
  posix_spawnattr_setsigdefault(&attributes, &every_signal);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);

  const int problem =
      posix_spawnp(&pid_, command.front().c_str(), &files, &attributes, null_terminated(command).data(),
                   null_terminated(environment_with(options.environment)).data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  errno = problem;
  if (problem != 0) fail_on_file("run", command.front());
}

Process::~Process() {
  if (result_) return;
  kill();
  waitpid(pid_, nullptr, 0);
}

void Process::reap(int wait_flags) {
  int status = 0;
  rusage usage{};
  if (result_ || wait4(pid_, &status, wait_flags, &usage) != pid_) return;
  result_ = {.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
             .out = read_file(streams_ / "out"),
             .err = read_file(streams_ / "err"),
             .peak_memory_bytes = usage.ru_maxrss * 1024};
}

bool Process::running() {
  reap(WNOHANG);
  return !result_;
}

void Process::kill(int signal) {
  if (!result_) ::kill(-pid_, signal);
}

ProcessResult Process::wait() {
  while (!result_) reap(0);
  return *result_;
}

ProcessResult run_process(const std::vector<std::string>& command, const ProcessOptions& options) {
  return Process(command, options).wait();
}

std::string roost_program() { return ROOST_PROGRAM; }

ProcessResult run_roost(std::vector<std::string> arguments, const ProcessOptions& options) {
  arguments.insert(arguments.begin(), roost_program());
  return run_process(arguments, options);
}

}  // namespace roost::testing
