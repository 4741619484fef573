#include "loader/inference/proof_search.h"

#include <algorithm>

namespace roost {
namespace {

// Each level costs a round trip.
constexpr int max_depth = 12;
constexpr std::size_t premises_a_level = 64;  // and two for each goal

// Of one kind. More are quicker removed and derived again, which joins them all at once.
constexpr std::size_t max_goals = 1000;

}  // namespace

void ProofSearch::search(std::span<const Fact> goals) {
  std::map<FactKind, Facts> by_kind;
  for (const Fact& goal : goals) {
    if (!is_proven(goal) && !rejected_.contains(goal)) by_kind[goal.kind()].push_back(goal);
  }
  Facts tried;
  for (const auto& [kind, some] : by_kind) {
    if (some.size() <= max_goals) append(tried, some);
  }
  expand(tried, true);
  for (int depth = 1; depth < max_depth; ++depth) {
    const Facts open = open_premises(tried, premises_a_level + 2 * tried.size());
    if (open.empty()) return;
    expand(open, false);
  }
}

// The nearest facts that a goal still waits for, and that have not been looked into.
Facts ProofSearch::open_premises(std::span<const Fact> goals, std::size_t limit) const {
  Facts queue(goals.begin(), goals.end());
  std::set<Fact> seen(goals.begin(), goals.end());
  Facts open;
  for (std::size_t at = 0; at < queue.size() && open.size() < limit; ++at) {
    const Fact fact = queue[at];
    if (is_proven(fact) || rejected_.contains(fact)) continue;
    if (!expanded_.contains(fact)) open.push_back(fact);
    const auto premises = premises_.find(fact);
    if (premises == premises_.end()) continue;
    for (const Fact& premise : premises->second) {
      if (seen.insert(premise).second) queue.push_back(premise);
    }
  }
  return open;
}

void ProofSearch::expand(const Facts& facts, bool are_goals) {
  RuleProgram& program = runner_.program();
  std::map<std::size_t, Facts> by_rule;
  for (const Fact& fact : facts) {
    if (!expanded_.insert(fact).second) continue;
    for (const RuleAtom at : program.uses(fact.kind()).in_heads) {
      const Rule& rule = program.rules()[at.rule];
      const bool is_wider =
          fact.is_membership() && !rule.head.object.variable && kind_of(rule.head) != fact.kind();
      if (!is_wider && !(are_goals && program.closes_relation(rule))) by_rule[at.rule].push_back(fact);
    }
  }
  for (const auto& [number, some] : by_rule) {
    runner_.instances(number, some, [this, &rule = program.rules()[number]](const Rows& rows) {
      read_instances(rule, rows);
    });
  }
  if (!by_rule.empty()) runner_.flush();
}

void ProofSearch::read_instances(const Rule& rule, const Rows& rows) {
  for (int row = 0; row < rows.size(); ++row) {
    int column = 0;
    Instance instance{runner_.codec().read(rows, row, column, rule.head.of_literals)};
    Facts& premises = premises_[instance.conclusion];
    for (const Atom& atom : rule.body) {
      const Fact premise = runner_.codec().read(rows, row, column, atom.of_literals);
      const bool is_asserted = rows.boolean(row, column++);
      if (is_asserted || is_proven(premise)) continue;
      ++instance.unproven;
      premises.push_back(premise);
      waiting_[premise].push_back(instances_.size());
    }
    instances_.push_back(instance);
    if (instance.unproven == 0) accept(instance.conclusion);
  }
}

void ProofSearch::accept(const Fact& fact) {
  for (Facts news = {fact}; !news.empty();) {
    const Fact next = news.back();
    news.pop_back();
    if (rejected_.contains(next) || !proven_.insert(next).second) continue;
    const auto waiting = waiting_.find(next);
    if (waiting == waiting_.end()) continue;
    for (const std::size_t number : waiting->second) {
      if (--instances_[number].unproven == 0) news.push_back(instances_[number].conclusion);
    }
  }
}

bool ProofSearch::may_follow(const Fact& fact) const {
  return !expanded_.contains(fact) || premises_.contains(fact);
}

void ProofSearch::reject(std::span<const Fact> facts) { rejected_.insert(facts.begin(), facts.end()); }

void ProofSearch::reconsider(const Fact& fact) { expanded_.erase(fact); }

}  // namespace roost
