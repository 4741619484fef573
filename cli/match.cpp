#include "query/match.h"

#include <iostream>

#include "cli/command.h"
#include "cli/store_reading.h"
#include "core/rdf/writer.h"
#include "query/syntax/parser.h"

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

  void run(const StoreOptions& store) override {
    StoreReading reading(store);
    const auto part = [&](const std::string& text, const char* name) {
      try {
        return sparql::parse_match_term(text, {.prefixes = reading.mapping().prefixes, .name = name});
      } catch (const sparql::SyntaxError& error) {
        throw UsageError(error.what());
      }
    };
    const TripleFilter filter{part(subject_, "subject"), part(predicate_, "predicate"),
                              part(object_, "object")};
    StatementWriter writer(std::cout, RdfFormat::ntriples);
    match(reading.connection, reading.mapping(), filter, options_,
          [&](const auto&... statement) { writer.write(statement...); });
    writer.finish();
  }

 private:
  std::string subject_;
  std::string predicate_;
  std::string object_;
  sparql::QueryOptions options_;
};

}  // namespace

std::unique_ptr<Command> match_command() { return std::make_unique<MatchCommand>(); }

}  // namespace roost
