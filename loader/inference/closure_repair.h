// Works out what a transitive relation loses with some of its links.
#pragma once

#include <optional>
#include <set>

#include "loader/inference/closure_sql.h"
#include "loader/inference/link_graph.h"
#include "loader/inference/proof_search.h"

namespace roost {

// The relation is the closure of its base links: those that are asserted, or that another rule concludes. It
// reads the base links around the doubted ones and closes them in memory, and so never joins pairs with
// pairs.
class ClosureRepair {
 public:
  ClosureRepair(RuleRunner& runner, ProofSearch& proofs, TransitiveRelation relation)
      : runner_(runner), proofs_(proofs), relation_(relation) {}

  // The stored pairs that go with these doubted links, and have not gone with earlier ones.
  Facts losses(const Facts& links);

  // Once nothing more is lost: those of the losses that the remaining base links give after all.
  Facts recoveries();

 private:
  using Links = std::vector<BaseLink>;

  void walk(Direction direction, const std::vector<ResourceId>& origins, std::optional<std::size_t> limit,
            Links& links);
  Links links_around_doubted();
  void look_into_unsure(Links& links);
  LinkGraph graph_with_doubted(Links links) const;
  Fact fact_of(ResourceId from, ResourceId to) const { return {from, relation_.predicate, to}; }
  bool is_needless_loop(const LinkGraph::Pair& pair) const;

  RuleRunner& runner_;
  ProofSearch& proofs_;
  TransitiveRelation relation_;
  std::set<LinkGraph::Pair> doubted_;
  std::vector<LinkGraph::Pair> lost_;
  bool may_recover_ = false;
};

}  // namespace roost
