#include <iostream>

#include "cli/command.h"
#include "cli/notes.h"

namespace roost {
namespace {

class UpgradeCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.flag("--print", print_, "Only show the steps; needs no right to write");
  }

  void run(store::Store& store) override {
    bool had_work = false;
    if (print_) {
      const std::string steps = store.describe_upgrade();
      std::cout << steps;
      had_work = !steps.empty();
    } else {
      had_work = store.upgrade(print_note) == UpgradeOutcome::upgraded;
    }
    if (!had_work) std::cerr << "The store is up to date.\n";
  }

 private:
  bool print_ = false;
};

}  // namespace

std::unique_ptr<Command> upgrade_command() { return std::make_unique<UpgradeCommand>(); }

}  // namespace roost
