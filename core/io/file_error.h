// The kind of error that a failed call on a file is.
#pragma once

#include <cerrno>

#include "core/error.h"

namespace roost {

// For a path that the user has named.
constexpr ErrorKind kind_of_errno(int code) {
  switch (code) {
    case ENOENT:
    case ENOTDIR:
      return ErrorKind::not_found;
    case EACCES:
    case EPERM:
    case EISDIR:
    case ELOOP:
    case ENAMETOOLONG:
      return ErrorKind::bad_input;
    default:
      return ErrorKind::unavailable;
  }
}

}  // namespace roost
