#include <fmt/core.h>

#include "cli/command.h"
#include "cli/figures.h"
#include "cli/notes.h"

namespace roost {
namespace {

class TierCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.option("--hot", "TABLESPACE", options_.hot, "On fast storage (required)");
    arguments.option("--cold", "TABLESPACE", options_.cold, "For all else (required)");
    arguments.size("--budget", options_.budget, "How much may be hot, such as 20G (required)");
    arguments.choice("--policy", {"count", "tree"}, policy_,
                     "Rank by aged count of reads (default), or by a decision tree");
    arguments.flag("--dry-run", options_.dry_run, "Print the plan, and change nothing");
  }

  void run(store::Store& store) override {
    if (options_.hot.empty() || options_.cold.empty() || options_.budget == 0)
      throw UsageError("give --hot, --cold and --budget");
    if (options_.hot == options_.cold) throw UsageError("--hot and --cold name the same tablespace");
    options_.policy = policy_ == "tree" ? tier::Policy::tree : tier::Policy::count;
    std::uint64_t hot = 0;
    std::uint64_t cold = 0;
    std::uint64_t moved = 0;
    for (const auto& [item, is_hot, moves] : store.place_in_tiers(options_, print_note)) {
      (is_hot ? hot : cold) += item.bytes;
      if (!moves) continue;
      moved += item.bytes;
      std::cout << fmt::format("{}\t{}\t{}\t{}\n", item.kind, item.name, item.bytes,
                               is_hot ? options_.hot : options_.cold);
    }
    std::cerr << fmt::format("{} {}: {} hot, {} cold\n", options_.dry_run ? "Would move" : "Moved",
                             readable_bytes(moved), readable_bytes(hot), readable_bytes(cold));
  }

 private:
  tier::TierOptions options_;
  std::string policy_;
};

}  // namespace

std::unique_ptr<Command> tier_command() { return std::make_unique<TierCommand>(); }

}  // namespace roost
