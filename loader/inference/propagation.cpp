#include "loader/inference/propagation.h"

#include <algorithm>
#include <utility>

#include "mapper/sorted_list.h"

namespace roost {
namespace {

// What it finds joins the news of the same round, so that it never comes back here.
void close_relations(RuleRunner& runner, News& news) {
  const RuleProgram& program = runner.program();
  const FactKind same_as{program.mapping().same_as_id};
  if (std::ranges::count(news.facts, same_as, &Fact::kind) > 0) runner.admit_same_as();
  std::map<ResourceId, Facts> changes;
  for (const Fact& fact : news.facts) {
    if (program.relation_of(fact.kind()) != nullptr) changes[fact.predicate].push_back(fact);
  }
  for (const auto& [predicate, links] : changes)
    runner.close(program.relations().at(predicate), links, news.closed_links);
  if (!changes.empty()) runner.flush();
  append(news.facts, std::exchange(news.closed_links, {}));
}

}  // namespace

void propagate(RuleRunner& runner, News news) {
  while (!news.facts.empty() || !news.closed_links.empty()) {
    close_relations(runner, news);
    const auto purpose = std::exchange(news.are_asserted, false) ? RuleRunner::Purpose::add
                                                                 : RuleRunner::Purpose::add_for_news;
    for_each_start(runner, std::exchange(news.facts, {}), StartRole::new_premise, news.held,
                   [&](RuleAtom at, const Facts& start) { runner.apply(purpose, at, start, news.facts); });
    runner.flush();
  }
}

void propagate_asserted(RuleRunner& runner, Facts facts, HeldClasses held) {
  RuleProgram& program = runner.program();
  Facts concludable;
  std::ranges::copy_if(facts, std::back_inserter(concludable),
                       [&](const Fact& fact) { return !program.uses(fact.kind()).in_heads.empty(); });
  Facts known;
  if (!concludable.empty()) {
    runner.erase(concludable, &known);
    runner.flush();
  }
  sort_unique(known);
  std::erase_if(facts, [&](const Fact& fact) { return has(known, fact); });
  propagate(runner, {.facts = std::move(facts), .held = std::move(held), .are_asserted = true});
}

}  // namespace roost
