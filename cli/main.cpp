#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <iostream>
#include <system_error>

#include "cli/command_line.h"
#include "cli/failure.h"
#include "core/error.h"
#include "core/interrupt.h"

namespace {

// If the caller closed stdout, a database socket would take its number and receive our results.
void occupy_closed_standard_streams() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(descriptor, F_GETFD) < 0) open("/dev/null", O_RDONLY);
  }
}

void finish_output() {
  errno = 0;
  if (std::fflush(stdout) == 0 && std::ferror(stdout) == 0 && std::cout.flush()) return;
  throw roost::UnavailableError("cannot write to standard output" +
                                (errno != 0 ? ": " + std::generic_category().message(errno) : ""));
}

}  // namespace

int main(int argc, char** argv) {
  occupy_closed_standard_streams();
  // `roost dump | head` ends quietly, like any Unix filter, even if the caller ignores this signal.
  static_cast<void>(std::signal(SIGPIPE, SIG_DFL));
  // A write past `ulimit -f` then fails with a message.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  try {
    roost::handle_interrupts();
    roost::run_command_line(argc, argv);
    finish_output();
    return 0;
  } catch (const std::exception& error) {
    return roost::report_failure(error);
  }
}
