#include <iostream>

#include "cli/query_text.h"
#include "core/pg/quoting.h"
#include "query/saved_views.h"

namespace roost {
namespace {

class ViewCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.positional("NAME", Arguments::Need::required, view_.name,
                         "The name of the view, in the store's schema");
    text_.declare(arguments);
    arguments.flag("--asserted", view_.options.asserted,
                   "See exactly the loaded triples, without the class hierarchy and inference");
  }

  void run(const StoreOptions& store) override {
    view_.query = text_.read();
    view_.syntax = text_.parse_options({});
    const std::string columns = save_view(
        store.open(), view_, [](const std::string& note) { std::cerr << "roost: " << note << '\n'; });
    std::cerr << "saved view " << quote_identifier(store.schema) << '.' << quote_identifier(view_.name)
              << " (" << columns << ")\n";
  }

 private:
  QueryText text_{"query"};
  ViewDefinition view_;
};

}  // namespace

std::unique_ptr<Command> view_command() { return std::make_unique<ViewCommand>(); }

}  // namespace roost
