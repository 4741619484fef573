#include "core/pg/psql.h"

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

  void run(const StoreOptions& store) override {
    become_psql(create_ ? store.open_or_create() : store.open(), psql_arguments_);
  }

 private:
  std::vector<std::string> psql_arguments_;
  bool create_ = false;
};

}  // namespace

std::unique_ptr<Command> psql_command() { return std::make_unique<PsqlCommand>(); }

}  // namespace roost
