// What Roost throws. Exit status, HTTP status and SQLSTATE all follow from an error's kind.
#pragma once

#include <cstdint>
#include <new>
#include <stdexcept>
#include <string>
#include <system_error>

// Installed with the C++ API, so it may only grow, and Error may gain no member.
#pragma GCC visibility push(default)
namespace roost {

enum class ErrorKind : std::uint8_t {
  bad_input,    // the request or its data is wrong, and repeating it will not help
  not_found,    // a store, file, class or index that it names does not exist
  conflict,     // it is at odds with what the store holds, or with another session
  limit,        // it is past a stated limit
  timeout,      // its time was up, or it was cancelled
  unavailable,  // the database, the disk or another server cannot serve it now
  internal      // a fault of Roost's, or a damaged store
};

// A failure that the user can act on. Its message names the place, the cause and what to do next.
// Unless it is a ClassifiedError, it is bad input.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The command line is wrong: exit status 2.
class UsageError : public Error {
 public:
  using Error::Error;
};

class ClassifiedError : public Error {
 public:
  ClassifiedError(ErrorKind kind, const std::string& message) : Error(message), kind_(kind) {}
  ErrorKind kind() const { return kind_; }

 private:
  ErrorKind kind_;
};

template <ErrorKind fixed_kind>
class ErrorOfKind : public ClassifiedError {
 public:
  explicit ErrorOfKind(const std::string& message) : ClassifiedError(fixed_kind, message) {}
};

using NotFoundError = ErrorOfKind<ErrorKind::not_found>;
using ConflictError = ErrorOfKind<ErrorKind::conflict>;
using LimitError = ErrorOfKind<ErrorKind::limit>;
using TimeoutError = ErrorOfKind<ErrorKind::timeout>;
using UnavailableError = ErrorOfKind<ErrorKind::unavailable>;
using InternalError = ErrorOfKind<ErrorKind::internal>;

inline ErrorKind kind_of(const std::exception& error) {
  if (const auto* classified = dynamic_cast<const ClassifiedError*>(&error)) return classified->kind();
  if (dynamic_cast<const Error*>(&error) != nullptr) return ErrorKind::bad_input;
  const bool system_refused = dynamic_cast<const std::bad_alloc*>(&error) != nullptr ||
                              dynamic_cast<const std::system_error*>(&error) != nullptr;
  return system_refused ? ErrorKind::unavailable : ErrorKind::internal;
}

}  // namespace roost
#pragma GCC visibility pop
