

#include <fmt/core.h>

#include <iostream>

#include "cli/command.h"
#include "cli/figures.h"
#include "cli/notes.h"

namespace roost {
namespace {

void report_repair(const RepairOutcome& outcome) {
  const auto say = [](std::uint64_t rows, std::string_view what) {
    if (rows > 0) std::cerr << fmt::format("Mended {} {}.\n", counted(rows, "row"), what);
  };
  say(outcome.repeated, "that repeated a triple");
  say(outcome.senseless, "with a link to nothing, or no value");
  say(outcome.strays, "of overflow whose triple belonged elsewhere");
  say(outcome.reclassified, "with the wrong classes");
}

class CheckCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.flag("--repair", repair_,
                   "First mend doubled triples, stale classes and links to nothing; infer and index anew");
  }

  void run(store::Store& store) override {
    Progress unwatched;
    if (repair_) report_repair(store.repair(unwatched, print_note));
    const CheckReport report = store.check();
    if (!report.unfinished_note.empty()) print_warning(report.unfinished_note);
    for (const std::string& problem : report.problems) std::cout << problem << '\n';
    if (!report.problems.empty()) {
      throw InternalError("the store is damaged: " + counted(report.problems.size(), "problem") +
                          (repair_ ? "" : "; `roost check --repair` mends what plain SQL can have caused"));
    }
    std::cout << "The store is consistent.\n";
  }

 private:
  bool repair_ = false;
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace roost
