#include "core/embedded/launch.h"

#include <fcntl.h>
#include <grp.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>

namespace roost {
namespace {

constexpr int inherited_descriptor = 3;

// Everything that the child needs, prepared beforehand: after fork it may not allocate.
struct ChildPlan {
  std::vector<char*> arguments;
  int input;  // -1 for none
  int output;
  int folder;
  bool changes_user;
  uid_t user;
  gid_t group;
};

[[noreturn]] void abandon_child(std::string_view message) {
  [[maybe_unused]] const auto written = write(STDERR_FILENO, message.data(), message.size());
  _exit(127);
}

void arrange_descriptors(const ChildPlan& plan) {
  // Copied out of the way first, since either may sit on a number that is about to be overwritten.
  const int output = fcntl(plan.output, F_DUPFD, inherited_descriptor + 1);
  const int folder = fcntl(plan.folder, F_DUPFD, inherited_descriptor + 1);
  dup2(plan.input >= 0 ? plan.input : open("/dev/null", O_RDONLY), STDIN_FILENO);
  dup2(output, STDOUT_FILENO);
  dup2(output, STDERR_FILENO);
  dup2(folder, inherited_descriptor);
  if (close_range(inherited_descriptor + 1, ~0U, 0) == 0) return;
  const long limit = sysconf(_SC_OPEN_MAX);  // Linux before 5.9
  for (int descriptor = inherited_descriptor + 1; descriptor < limit; ++descriptor) close(descriptor);
}

[[noreturn]] void become_program(const ChildPlan& plan) {
  setsid();
  arrange_descriptors(plan);
  for (int number = 1; number < NSIG; ++number) static_cast<void>(std::signal(number, SIG_DFL));
  sigset_t none;
  sigemptyset(&none);
  pthread_sigmask(SIG_SETMASK, &none, nullptr);
  if (plan.changes_user &&
      (setgroups(0, nullptr) != 0 || setgid(plan.group) != 0 || setuid(plan.user) != 0)) {
    abandon_child("cannot switch from root to the account that owns the data folder\n");
  }
  // Huge pages for malloc spare sorts and hash joins most of their page faults.
  static constexpr std::array<const char*, 5> environment = {
      "PATH=/usr/bin:/bin", "LC_ALL=C", "TZ=UTC", "GLIBC_TUNABLES=glibc.malloc.hugetlb=1", nullptr};
  if (chdir("/") == 0)
    execve(plan.arguments[0], plan.arguments.data(), const_cast<char**>(environment.data()));
  abandon_child("cannot execute the PostgreSQL program\n");
}

bool fork_and_wait(const Launch& launch, bool detach) {
  const struct stat owner = launch.folder.status();
  ChildPlan plan{.input = launch.input != nullptr ? launch.input->descriptor() : -1,
                 .output = launch.output.descriptor(),
                 .folder = launch.folder.descriptor(),
                 .changes_user = geteuid() == 0 && owner.st_uid != 0,
                 .user = owner.st_uid,
                 .group = owner.st_gid};
  for (const std::string& word : launch.command) plan.arguments.push_back(const_cast<char*>(word.c_str()));
  plan.arguments.push_back(nullptr);

  const pid_t child = fork();
  if (child < 0) fail_on_file("run", launch.command.front());
  if (child == 0) {
    if (detach && fork() != 0) _exit(0);
    become_program(plan);
  }
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  return status == 0;
}

}  // namespace

bool run_to_end(const Launch& launch) { return fork_and_wait(launch, false); }

void run_detached(const Launch& launch) { fork_and_wait(launch, true); }

}  // namespace roost
