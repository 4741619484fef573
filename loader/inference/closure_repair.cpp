#include "loader/inference/closure_repair.h"

#include <algorithm>

#include "core/sql/array_text.h"
#include "mapper/sorted_list.h"

namespace roost {

void ClosureRepair::walk(Direction direction, const std::vector<ResourceId>& origins,
                         std::optional<std::size_t> limit, Links& links) {
  RuleProgram& program = runner_.program();
  std::vector<const Rule*> rules;
  for (const RuleAtom at : program.uses({relation_.predicate}).in_heads) {
    if (!program.closes_relation(program.rules()[at.rule])) rules.push_back(&program.rules()[at.rule]);
  }
  runner_.run(base_walk_sql(program.mapping(), program.sources(), relation_.predicate, rules, direction),
              JoinMethod::probe,
              {number_array(origins), limit ? std::optional(std::to_string(*limit)) : std::nullopt},
              [&links](const Rows& rows) {
                for (int row = 0; row < rows.size(); ++row) {
                  links.push_back({rows.integer(row, 0), rows.integer(row, 1),
                                   rows.boolean(row, 2) ? Trust::sure : Trust::unsure});
                }
              });
}

// All paths from a node before a doubted link to a node after one. They are among the links that lead on from
// those nodes, and also among those that lead to them. Either may be vast, so it reads both by turns.
ClosureRepair::Links ClosureRepair::links_around_doubted() {
  std::vector<ResourceId> subjects;
  std::vector<ResourceId> objects;
  for (const auto& [from, to] : doubted_) {
    subjects.push_back(from);
    objects.push_back(to);
  }
  std::vector<ResourceId> nodes = subjects;
  insert_all(nodes, objects);
  Links near;
  if (relation_.is_symmetric) {
    walk(Direction::both, nodes, std::nullopt, near);
    runner_.flush();
    return near;
  }
  walk(Direction::backwards, subjects, std::nullopt, near);
  walk(Direction::forwards, objects, std::nullopt, near);
  runner_.flush();
  for (const BaseLink& link : near) nodes.insert(nodes.end(), {link.from, link.to});
  sort_unique(nodes);
  for (std::size_t limit = 32 + 2 * (nodes.size() + near.size());; limit *= 4) {
    for (const Direction direction : {Direction::forwards, Direction::backwards}) {
      Links links;
      walk(direction, nodes, limit, links);
      runner_.flush();
      if (links.size() < limit) return links;
    }
  }
}

void ClosureRepair::look_into_unsure(Links& links) {
  Facts sure;
  Facts unsure;
  for (const BaseLink& link : links)
    (link.trust == Trust::sure ? sure : unsure).push_back(fact_of(link.from, link.to));
  sort_unique(sure);
  sort_unique(unsure);
  std::erase_if(unsure, [&](const Fact& fact) { return has(sure, fact); });
  proofs_.search(unsure);
  for (BaseLink& link : links) {
    const Fact fact = fact_of(link.from, link.to);
    if (has(sure, fact) || proofs_.is_proven(fact)) link.trust = Trust::sure;
    if (link.trust == Trust::unsure) may_recover_ = true;
  }
}

// With all links doubted so far, it has the paths that the relation had before the change.
LinkGraph ClosureRepair::graph_with_doubted(Links links) const {
  for (const auto& [from, to] : doubted_) links.push_back({from, to, Trust::doubted});
  return {links, relation_.is_symmetric};
}

// No rule says that a resource is the same as itself.
bool ClosureRepair::is_needless_loop(const LinkGraph::Pair& pair) const {
  return pair.first == pair.second && relation_.predicate == runner_.program().mapping().same_as_id;
}

Facts ClosureRepair::losses(const Facts& links) {
  Facts lost;
  for (const Fact& link : links) {
    const LinkGraph::Pair pair(link.subject, link.object);
    is_needless_loop(pair) ? lost.push_back(link) : void(doubted_.insert(pair));
  }
  Links base = links_around_doubted();
  look_into_unsure(base);
  for (const LinkGraph::Pair& pair : graph_with_doubted(std::move(base)).unsupported()) {
    const Fact fact = fact_of(pair.first, pair.second);
    if (is_needless_loop(pair) || proofs_.is_rejected(fact) || proofs_.is_proven(fact)) continue;
    lost.push_back(fact);
    lost_.push_back(pair);
  }
  proofs_.reject(lost);
  for (const Fact& link : links) proofs_.accept(link);  // unless it is among them
  return lost;
}

Facts ClosureRepair::recoveries() {
  Facts facts;
  if (!may_recover_ || lost_.empty()) return facts;
  for (const auto& [from, to] : graph_with_doubted(links_around_doubted()).connected(lost_))
    facts.push_back(fact_of(from, to));
  return facts;
}

}  // namespace roost
