#include <fmt/core.h>

#include <iostream>

#include "cli/figures.h"

#include "cli/query_text.h"
#include "cli/web_arguments.h"

namespace roost {
namespace {

class UpdateCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    text_.declare(arguments);
    arguments.flag("--asserted", options_.asserted,
                   "Let WHERE see exactly the loaded triples, without the class hierarchy and inference");
    arguments.flag("--no-index", options_.no_index,
                   "Let WHERE use no index that `roost index` has made, nor the packed copy");
    arguments.seconds("--timeout", timeout_, "Give up after this long, waiting for locks included");
    services_.declare(arguments, "Call this endpoint of SERVICE at another URL");
  }

  void run(store::Store& store) override {
    const store::SparqlText text = text_.read();
    store.allow_services(services_.access(0));
    const auto say = [](const std::string& note) { std::cerr << note << '\n'; };
    const sparql::UpdateSummary summary = store.update(
        text, {.where = options_, .timeout = std::chrono::duration<double>(timeout_), .notify = say});
    std::cerr << fmt::format("Added {}, removed {}\n", counted(summary.added, "triple"),
                             with_separators(summary.removed));
  }

 private:
  QueryText text_{"update"};
  sparql::QueryOptions options_;
  ServiceArguments services_;
  double timeout_ = 0;
};

}  // namespace

std::unique_ptr<Command> update_command() { return std::make_unique<UpdateCommand>(); }

}  // namespace roost
