// From the program's arguments to the command that they name.
#pragma once

namespace roost {

// Parses the arguments, then runs the command that they name, or prints the help or the version.
void run_command_line(int argc, const char* const* argv);

}  // namespace roost
