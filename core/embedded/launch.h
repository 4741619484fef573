// Starts PostgreSQL's programs as child processes.
#pragma once

#include <sys/types.h>

#include <string>
#include <string_view>
#include <vector>

#include "core/embedded/file_handle.h"

namespace roost {

// How a launched program names `Launch::folder`. The path is short, needs no permission on the
// folder's ancestors, and stays right when the folder is moved.
inline constexpr std::string_view inherited_folder = "/proc/self/fd/3";

// A PostgreSQL program to run cut off from this process: in a session of its own, with default signal
// handling, a fixed environment and no other open file.
struct Launch {
  std::vector<std::string> command;  // starts with an absolute path
  const FileHandle& output;          // gets stdout and stderr
  const FileHandle& folder;          // when we are root, the program runs as its owner
  const FileHandle* input = nullptr;
};

// Returns whether the program succeeded.
bool run_to_end(const Launch& launch);

// The program is not our child, so it leaves no zombie here.
void run_detached(const Launch& launch);

}  // namespace roost
