// Runs rules to their fixpoint.
#pragma once

#include <vector>

#include "loader/inference/fact_log.h"
#include "loader/inference/rule_sql.h"
#include "loader/write/write_transaction.h"

namespace roost {

// Brings roost_inferred to the fixpoint of the rules, semi-naively: each round joins only what the last one
// found. It logs every fact that comes or goes, and leaves rows and mapping alone.
class Reasoner {
 public:
  Reasoner(WriteTransaction& writer, std::vector<Rule> rules);

  // Runs every rule once over the whole store. What it finds is round 1 of `found`.
  void apply_all_rules(const FactLog& found);

  // Draws the conclusions from this round of `found` and all that follow.
  void propagate(const FactLog& found, int round);

  // Round 0 of `gone` holds facts that are no longer asserted. Removes all that was concluded from them, and
  // puts what has another proof back, as round 1 of `found`.
  void retract(const FactLog& gone, const FactLog& found);

  // Round 0 of `found` holds facts that are asserted now, so that they are no longer inferred ones.
  void forget_asserted(const FactLog& found);

  JoinMethod method_for(std::uint64_t facts) const;
  bool has_same_as() const { return has_same_as_; }
  std::uint64_t added() const { return added_; }

 private:
  // Where the conclusions of a pass are noted. If it has `gone`, they are removed, and otherwise added.
  struct Step {
    const FactLog& log;
    int round = 0;
    Sql gone;
  };

  void admit_same_as();
  bool run_round(const Step& step);
  bool close_relations(const FactLog::Slice& changes, const Step& step);
  void apply(const RulePass& pass, const Step& step, std::size_t rule_number);
  void store(const RulePass& pass, const Sql& head_facts, const Sql& settings, const Step& step,
             std::size_t rule_number);
  Sql deletion_sql(const Sql& facts, bool of_literals, JoinMethod method) const;

  Connection& connection_;
  const Mapping& mapping_;
  Sql inferred_;
  FactSources sources_;
  std::vector<Rule> rules_;
  std::uint64_t resources_;
  bool has_same_as_ = false;
  bool is_closed_ = true;  // apart from the logged changes, each transitive relation
  std::uint64_t added_ = 0;
};

}  // namespace roost
