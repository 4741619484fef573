

#include <iostream>

#include "cli/command.h"
#include "cli/notes.h"
#include "core/rdf/writer.h"

namespace roost {
namespace {

class DumpCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.choice("--format", {"nq", "nt", "ttl", "trig"}, format_, "Default: nq");
    arguments.flag("--inferred", inferred_,
                   "Add what queries see beyond it: the class hierarchy, and all that `roost infer` found");
  }

  void run(store::Store& store) override {
    store.read([this](store::Reading& reading) { print_all(reading); }, print_warning);
  }

 private:
  void print_all(store::Reading& reading) const {
    const RdfFormat format = parse_rdf_format(format_);
    if ((format == RdfFormat::ntriples || format == RdfFormat::turtle) && reading.has_named_graphs()) {
      throw Error("the store has named graphs, which " + format_ +
                  " cannot hold. Use --format nq or trig, or for the default graph alone: roost match "
                  "--asserted '*' '*' '*'");
    }
    StatementWriter writer(std::cout, format, reading.mapping().prefixes);
    reading.dump(inferred_ ? DumpScope::entailed : DumpScope::asserted,
                 [&](const auto&... statement) { writer.write(statement...); });
    writer.finish();
  }

  std::string format_ = "nq";
  bool inferred_ = false;
};

}  // namespace

std::unique_ptr<Command> dump_command() { return std::make_unique<DumpCommand>(); }

}  // namespace roost
