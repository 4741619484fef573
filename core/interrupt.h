#pragma once

#include "core/error.h"

namespace roost {

class Interrupted : public Error {
 public:
  Interrupted() : Error("interrupted") {}
};

// From here on, SIGINT and SIGTERM cancel the statements of every open Connection, which then
// throws Interrupted. A second signal ends the process at once.
void handle_interrupts();

// For loops that run long without talking to the server.
void throw_if_interrupted();

}  // namespace roost
