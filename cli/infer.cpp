

#include <fmt/core.h>

#include <iostream>

#include "cli/command.h"
#include "cli/figures.h"
#include "cli/progress_line.h"

namespace roost {
namespace {

void report_inference(const InferOutcome& outcome) {
  const Mapping& mapping = outcome.mapping;
  const char* already = outcome.changed ? "" : "already ";
  if (mapping.inference == Inference::off) {
    std::cerr << fmt::format("Inference is {}off.\n", already);
  } else if (mapping.inference == Inference::pending) {
    std::cerr << fmt::format("Inference is {}on. The store is empty, so it begins with the first load.\n",
                             already);
  } else {
    std::cerr << fmt::format("Inference is {}on: {}.\n", already, describe_inferred(outcome.stored));
    if (mapping.derived)
      std::cerr << "The store has no ontology, so only owl:sameAs applies. `roost schema ONTOLOGY --apply` "
                   "adds one.\n";
  }
}

class InferCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.flag("--off", off_, "Remove all inferred facts, and infer no more");
  }

  void run(store::Store& store) override {
    Progress progress;
    std::optional<ProgressLine> line(std::in_place, progress);
    const InferOutcome outcome = store.switch_inference(!off_, progress, line->sayer());
    line.reset();
    report_inference(outcome);
  }

 private:
  bool off_ = false;
};

}  // namespace

std::unique_ptr<Command> infer_command() { return std::make_unique<InferCommand>(); }

}  // namespace roost
