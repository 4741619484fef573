#include <iostream>

#include "cli/command.h"

namespace roost {
namespace {

class StopCommand : public Command {
 public:
  void run(store::Store& store) override {
    const bool was_running = store.location().stop();
    std::cerr << "The server of " << store.location().folder.string()
              << (was_running ? " has stopped.\n" : " was not running.\n");
  }
};

}  // namespace

std::unique_ptr<Command> stop_command() { return std::make_unique<StopCommand>(); }

}  // namespace roost
