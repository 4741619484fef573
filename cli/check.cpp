#include "loader/check/check.h"

#include <iostream>

#include "cli/command.h"
#include "cli/figures.h"
#include "query/index/index_keeper.h"

namespace roost {
namespace {

class CheckCommand : public Command {
 public:
  void run(const StoreOptions& store) override {
    const CheckReport report = check_store(store.open(), check_indexes);
    if (!report.unfinished_note.empty()) std::cerr << "roost: warning: " << report.unfinished_note << '\n';
    for (const std::string& problem : report.problems) std::cout << problem << '\n';
    if (!report.problems.empty())
      throw Error("the store is damaged: " + counted(report.problems.size(), "problem"));
    std::cout << "The store is consistent.\n";
  }
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace roost
