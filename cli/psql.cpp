#include "core/embedded/psql.h"

#include "cli/command.h"

namespace roost {
namespace {

class PsqlCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.positionals("PSQL-ARGUMENTS", Arguments::Need::optional, psql_arguments_,
                          "After --, as in: roost psql -- -c 'SELECT count(*) FROM thing'");
    arguments.flag("--create", create_,
                   "If there is no private store, make one with an empty database, as for a restore");
  }

  void run(store::Store& store) override {
    become_psql(create_ ? store.location().open_or_create() : store.location().open(), psql_arguments_);
  }

 private:
  std::vector<std::string> psql_arguments_;
  bool create_ = false;
};

}  // namespace

std::unique_ptr<Command> psql_command() { return std::make_unique<PsqlCommand>(); }

}  // namespace roost
