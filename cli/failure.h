// How a command that has failed ends.
#pragma once

#include <exception>

namespace roost {

// Prints the error on stderr, and returns the exit status.
int report_failure(const std::exception& error);

}  // namespace roost
