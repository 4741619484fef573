#include "loader/inference/retraction.h"

#include <algorithm>

#include "loader/inference/closure_repair.h"
#include "loader/inference/propagation.h"
#include "mapper/sorted_list.h"

namespace roost {
namespace {

using Purpose = RuleRunner::Purpose;

class Retraction {
 public:
  explicit Retraction(RuleRunner& runner) : runner_(runner), program_(runner.program()), proofs_(runner) {}

  // The removed facts start as inferred ones, and a lost fact stays until its dependents are known. Thus
  // every join finds all premises, also where several go at once.
  std::vector<ResourceId> run(Facts doubted) && {
    runner_.store(doubted);
    while (!doubted.empty()) {
      const Facts lost = judge(std::exchange(doubted, {}));
      for_each_start(runner_, lost, StartRole::lost_premise, held_, [&](RuleAtom at, const Facts& start) {
        runner_.apply(Purpose::find_dependent, at, start, doubted);
      });
      runner_.erase(lost);
      runner_.flush();
      drop_settled(doubted);
    }
    restore();
    sort_unique(members_);
    return std::move(members_);
  }

 private:
  void drop_settled(Facts& facts) const {
    sort_unique(facts);
    std::erase_if(facts,
                  [&](const Fact& fact) { return proofs_.is_proven(fact) || proofs_.is_rejected(fact); });
  }

  // Returns the facts that must go.
  Facts judge(Facts doubted) {
    for (const Fact& fact : doubted) {
      if (fact.is_membership()) members_.push_back(fact.subject);
    }
    proofs_.search(doubted);
    drop_settled(doubted);
    const Facts memberships = widen_to_all_classes(doubted);

    std::map<ResourceId, Facts> links;
    std::erase_if(doubted, [&](const Fact& fact) {
      if (program_.relation_of(fact.kind()) == nullptr) return false;
      links[fact.predicate].push_back(fact);
      return true;
    });
    proofs_.reject(doubted);
    std::ranges::copy_if(doubted, std::back_inserter(unsure_),
                         [&](const Fact& fact) { return proofs_.may_follow(fact); });
    for (const Fact& fact : memberships) {
      if (proofs_.is_proven(fact)) held_[fact.subject].push_back(fact.object);
    }
    for (const auto& [predicate, some] : links) {
      ClosureRepair& repair =
          repairs_.try_emplace(predicate, runner_, proofs_, program_.relations().at(predicate)).first->second;
      append(doubted, repair.losses(some));
    }
    return doubted;
  }

  // A class stands in for the wider ones, which are not stored beside it. So before one goes, those that
  // rules conclude are stored, and all classes of the resource are judged. Returns them all.
  Facts widen_to_all_classes(Facts& doubted) {
    Facts all;
    for (std::set<Fact> done;;) {
      Facts failing;
      std::vector<ResourceId> subjects;
      for (const Fact& fact : doubted) {
        if (!fact.is_membership() || !done.insert(fact).second) continue;
        failing.push_back(fact);
        subjects.push_back(fact.subject);
      }
      if (failing.empty()) break;
      sort_unique(subjects);
      const std::size_t unmasked_before = unmasked_.size();
      store_masked(failing);
      runner_.find_memberships(subjects, all);
      runner_.flush();
      append(doubted, all);
      drop_settled(doubted);
      if (unmasked_.size() > unmasked_before) {
        for (const Fact& fact : failing) proofs_.reconsider(fact);
      }
      proofs_.search(doubted);
      drop_settled(doubted);
    }
    sort_unique(all);
    return all;
  }

  void store_masked(const Facts& memberships) {
    std::map<RuleAtom, Facts> by_head;
    for (const Fact& fact : memberships) {
      for (const RuleAtom at : program_.uses(fact.kind()).in_heads) {
        const Atom& head = program_.atom(at);
        if (!head.object.variable && kind_of(head) != fact.kind()) by_head[at].push_back(fact);
      }
    }
    for (const auto& [at, facts] : by_head) runner_.apply(Purpose::add_masked, at, facts, unmasked_);
  }

  // A lost fact that had no instance can come back only through another that does, which is propagated.
  void restore() {
    News news{.held = held_};
    for_each_start(runner_, unsure_, StartRole::conclusion, {}, [&](RuleAtom at, const Facts& start) {
      runner_.apply(Purpose::add, at, start, news.facts);
    });
    runner_.flush();
    for (auto& [predicate, repair] : repairs_) append(news.closed_links, repair.recoveries());
    runner_.store(news.closed_links);
    std::ranges::copy_if(unmasked_, std::back_inserter(news.facts),
                         [&](const Fact& fact) { return proofs_.is_proven(fact); });
    propagate(runner_, std::move(news));
  }

  RuleRunner& runner_;
  RuleProgram& program_;
  ProofSearch proofs_;
  std::map<ResourceId, ClosureRepair> repairs_;
  HeldClasses held_;
  Facts unsure_;  // lost, but perhaps wrongly
  Facts unmasked_;
  std::vector<ResourceId> members_;
};

}  // namespace

std::vector<ResourceId> retract(RuleRunner& runner, Facts removed) {
  return Retraction(runner).run(std::move(removed));
}

}  // namespace roost
