#pragma once

#include <stdexcept>

// Installed with the C++ API, so it may only grow.
#pragma GCC visibility push(default)
namespace roost {

// A failure that the user can act on. Its message names the place, the cause and what to do next.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The command line is wrong: exit status 2.
class UsageError : public Error {
 public:
  using Error::Error;
};

}  // namespace roost
#pragma GCC visibility pop
