#include <iostream>

#include "cli/command.h"
#include "core/error.h"
#include "core/pg/embedded/private_store.h"

namespace roost {
namespace {

class StopCommand : public Command {
 public:
  void run(const StoreOptions& store) override {
    if (store.conninfo) {
      throw UsageError(
          "stop is for a private store (--store DIR). Roost never stops the server of --db or ROOST_DB");
    }
    const bool was_running = PrivateStore(store.folder).stop();
    std::cerr << "The server of " << store.folder.string()
              << (was_running ? " has stopped.\n" : " was not running.\n");
  }
};

}  // namespace

std::unique_ptr<Command> stop_command() { return std::make_unique<StopCommand>(); }

}  // namespace roost
