#include <iostream>

#include "cli/notes.h"
#include "cli/query_text.h"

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

  void run(store::Store& store) override {
    auto [text, syntax] = text_.read();
    view_.query = std::move(text);
    view_.syntax = std::move(syntax);
    const std::string columns = store.save_view(view_, print_note);
    std::cerr << "saved view " << Sql(Identifier(store.location().schema)).text() << '.'
              << Sql(Identifier(view_.name)).text() << " (" << columns << ")\n";
  }

 private:
  QueryText text_{"query"};
  ViewDefinition view_;
};

}  // namespace

std::unique_ptr<Command> view_command() { return std::make_unique<ViewCommand>(); }

}  // namespace roost
