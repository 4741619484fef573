// Asks what kind of error an action throws.
#pragma once

#include <optional>

#include "core/error.h"

namespace roost::testing {

template <typename Action>
std::optional<ErrorKind> kind_thrown_by(const Action& action) {
  try {
    action();
  } catch (const std::exception& error) {
    return kind_of(error);
  }
  return std::nullopt;
}

}  // namespace roost::testing
