// Looks for other proofs of facts that have lost one.
#pragma once

#include <map>
#include <set>
#include <span>

#include "loader/inference/rule_runner.h"

namespace roost {

// It goes backwards from a fact through a few instances of each rule, and then forwards from asserted facts
// through the instances that it has met, so no proof rests on itself. What it proves is true whatever else is
// lost. It gives up early, since a fact that it misses is only removed and derived again.
class ProofSearch {
 public:
  explicit ProofSearch(RuleRunner& runner) : runner_(runner) {}

  // The goals are in roost_inferred. Those of a transitive relation are tried without the rules that close
  // it.
  void search(std::span<const Fact> goals);

  bool is_proven(const Fact& fact) const { return proven_.contains(fact); }
  // False only if the search has found that no rule concludes the fact from what was stored then.
  bool may_follow(const Fact& fact) const;

  // For a fact that has been proven otherwise.
  void accept(const Fact& fact);
  // For facts that leave roost_inferred, on which no later proof may rest.
  void reject(std::span<const Fact> facts);
  bool is_rejected(const Fact& fact) const { return rejected_.contains(fact); }
  // For a fact that may have gained instances.
  void reconsider(const Fact& fact);

 private:
  struct Instance {
    Fact conclusion;
    std::size_t unproven = 0;  // premises
  };

  void expand(const Facts& facts, bool are_goals);
  void read_instances(const Rule& rule, const Rows& rows);
  Facts open_premises(std::span<const Fact> goals, std::size_t limit) const;

  RuleRunner& runner_;
  std::set<Fact> proven_;
  std::set<Fact> rejected_;
  std::set<Fact> expanded_;
  std::map<Fact, Facts> premises_;  // the inferred ones in all instances that conclude a fact
  std::vector<Instance> instances_;
  std::map<Fact, std::vector<std::size_t>> waiting_;  // instances, by each unproven premise
};

}  // namespace roost
