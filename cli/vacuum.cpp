#include <fmt/core.h>

#include <iostream>

#include "cli/command.h"
#include "cli/figures.h"
#include "cli/notes.h"

namespace roost {
namespace {

class VacuumCommand : public Command {
 public:
  void run(store::Store& store) override {
    Progress unwatched;
    const VacuumOutcome outcome = store.vacuum(unwatched, print_note);
    std::cerr << fmt::format("Erased {} and {} that no triple uses.\n", counted(outcome.iris, "IRI"),
                             counted(outcome.blank_nodes, "blank node"));
    if (outcome.rows > 0)
      std::cerr << fmt::format("Removed {} with no triple.\n", counted(outcome.rows, "row"));
    if (outcome.marks > 0)
      std::cerr << fmt::format("Queries no longer look in overflow for {}.\n",
                               counted(outcome.marks, "predicate"));
  }
};

}  // namespace

std::unique_ptr<Command> vacuum_command() { return std::make_unique<VacuumCommand>(); }

}  // namespace roost
