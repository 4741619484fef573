

#include <iostream>

#include "cli/command.h"
#include "cli/notes.h"
#include "core/rdf/writer.h"

namespace roost {
namespace {

class MatchCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.positional("S", Arguments::Need::required, subject_,
                         "The subject: an IRI, a prefixed name, _:label, or '*' for any");
    arguments.positional("P", Arguments::Need::required, predicate_,
                         "The predicate; 'a' stands for rdf:type");
    arguments.positional("O", Arguments::Need::required, object_,
                         "The object, which may be a literal as in Turtle: '\"chat\"@fr', 42");
    arguments.flag("--asserted", options_.asserted,
                   "See exactly the loaded triples, without the class hierarchy and inference");
  }

  void run(store::Store& store) override {
    store.read([this](store::Reading& reading) { print_matches(reading); }, print_warning);
  }

 private:
  TripleFilter filter_in(const store::Reading& reading) const {
    try {
      return reading.parse_filter(subject_, predicate_, object_);
    } catch (const sparql::SyntaxError& error) {
      throw UsageError(error.what());
    }
  }

  void print_matches(store::Reading& reading) const {
    StatementWriter writer(std::cout, RdfFormat::ntriples);
    reading.match(filter_in(reading), options_,
                  [&](const auto&... statement) { writer.write(statement...); });
    writer.finish();
  }

  std::string subject_;
  std::string predicate_;
  std::string object_;
  sparql::QueryOptions options_;
};

}  // namespace

std::unique_ptr<Command> match_command() { return std::make_unique<MatchCommand>(); }

}  // namespace roost
