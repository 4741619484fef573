

#include <iostream>

#include "cli/command.h"
#include "cli/figures.h"
#include "cli/notes.h"

namespace roost {
namespace {

class CheckCommand : public Command {
 public:
  void run(store::Store& store) override {
    const CheckReport report = store.check();
    if (!report.unfinished_note.empty()) print_warning(report.unfinished_note);
    for (const std::string& problem : report.problems) std::cout << problem << '\n';
    if (!report.problems.empty())
      throw InternalError("the store is damaged: " + counted(report.problems.size(), "problem"));
    std::cout << "The store is consistent.\n";
  }
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace roost
