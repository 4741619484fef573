#include "indexes/facet/concept_matching.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "indexes/patterns/class_membership.h"
#include "indexes/patterns/group_parts.h"
#include "query/algebra/traversal.h"
#include "query/plan/filter_placement.h"

namespace roost::sparql {
namespace {

// Where duplicates do not count, FILTER EXISTS of some triples is a join with them.
void inline_exists(GroupParts& parts) {
  const std::vector<Variable> bound = in_scope_variables({Bgp{parts.triples}});
  int inlined = 0;
  std::erase_if(parts.steps, [&](const Pattern& step) {
    const auto* filter = std::get_if<Filter>(&step.node);
    const auto* exists = filter != nullptr ? std::get_if<Exists>(&filter->condition.node) : nullptr;
    const auto* bgp = exists != nullptr ? std::get_if<Bgp>(&exists->pattern->node) : nullptr;
    if (bgp == nullptr) return false;
    const std::vector<Variable> outside = in_scope_variables(*filter->input);
    const auto may_be_unbound = [&](const Variable& variable) {
      return std::ranges::count(outside, variable) > std::ranges::count(bound, variable);
    };
    if (std::ranges::any_of(in_scope_variables(*exists->pattern), may_be_unbound)) return false;
    ++inlined;
    for (TriplePattern triple : bgp->triples) {
      for (VarOrTerm* part : {&triple.subject, &triple.predicate, &triple.object}) {
        auto* variable = std::get_if<Variable>(part);
        if (variable != nullptr && std::ranges::count(bound, *variable) == 0)
          variable->name = fmt::format(".exists_{}_{}", inlined, variable->name);
      }
      parts.triples.push_back(std::move(triple));
    }
    return true;
  });
}

class ConceptMatcher {
 public:
  ConceptMatcher(const PatternPtr& group, const ConceptTable& table, const plan::StoreLayout& layout)
      : rest_(group), table_(table), tree_(table.tree()), layout_(layout) {
    inline_exists(rest_);
    all_triples_ = rest_.triples;
  }

  std::optional<ConceptMatch> match(const Variable& root, bool prune) {
    if (!has_classes(root, 0)) return std::nullopt;
    nodes_[0] = root;
    erase_triples_of(0, root, rest_);
    for (std::size_t at = 1; at < tree_.size(); ++at) match_link(at);
    for (std::size_t at = 1; at < tree_.size(); ++at) {
      if (tree_[at].existential && !tree_[tree_[at].parent].existential) take_existential(at);
    }
    const Relation scan = table_.scan(nodes_);
    ConceptMatch result{.covered = nodes_.size() - 1};
    if (prune) result.pruned = prune_to(scan);
    rest_.others.insert(rest_.others.end(), constants_.begin(), constants_.end());
    result.pattern = rest_.joined_with(make_pattern(scan));
    return result;
  }

 private:
  bool has_classes(const VarOrTerm& part, std::size_t at) const {
    return std::ranges::all_of(tree_[at].classes, [&](const std::string& iri) {
      return std::ranges::any_of(all_triples_, [&](const TriplePattern& triple) {
        return implies_class(layout_, triple, part, iri);
      });
    });
  }

  bool is_free(const VarOrTerm& part) const {
    return std::ranges::none_of(nodes_, [&](const auto& entry) { return VarOrTerm(entry.second) == part; });
  }

  void erase_triples_of(std::size_t at, const VarOrTerm& part, GroupParts& parts) const {
    if (at > 0) std::erase(parts.triples, tree_[at].link(nodes_.at(tree_[at].parent), part));
    for (const std::string& iri : tree_[at].classes) std::erase(parts.triples, type_triple(part, iri));
  }

  void match_link(std::size_t at) {
    const ConceptNode& node = tree_[at];
    if (!nodes_.contains(node.parent)) return;
    for (const TriplePattern& triple : std::vector(rest_.triples)) {
      const VarOrTerm& end = node.incoming ? triple.subject : triple.object;
      const Term* constant = std::get_if<Term>(&end);
      if (triple != node.link(nodes_.at(node.parent), end) || !is_free(end) || !has_classes(end, at) ||
          (constant != nullptr && node.existential))
        continue;
      nodes_[at] = constant != nullptr ? Variable{fmt::format(".constant_{}", at)} : std::get<Variable>(end);
      if (constant != nullptr) constants_.push_back(make_pattern(Values{{nodes_[at]}, {{*constant}}}));
      if (!node.existential) erase_triples_of(at, end, rest_);
      return;
    }
  }

  // A boolean says that a path exists. That is all a query asks if the path has no fork, and nothing else
  // uses its variables.
  void take_existential(std::size_t first) {
    if (!nodes_.contains(first)) return;
    GroupParts remaining = rest_;
    std::vector<std::size_t> path = {first};
    bool forks = false;
    for (const auto& [at, variable] : nodes_) {
      if (at != first && std::ranges::count(path, tree_[at].parent) == 0) continue;
      forks = forks || (at != first && tree_[at].parent != path.back());
      if (at != first) path.push_back(at);
      erase_triples_of(at, variable, remaining);
    }
    const std::set<Variable> used = remaining.variables();
    const bool exact =
        !forks && std::ranges::none_of(path, [&](std::size_t at) { return used.contains(nodes_.at(at)); });
    if (exact) rest_ = std::move(remaining);
  }

  // Returns whether anything was left out.
  bool prune_to(const Relation& scan) {
    const auto is_column = [&](const Variable& variable) { return scan.columns.contains(variable); };
    std::size_t dropped = std::exchange(rest_.triples, {}).size();
    dropped += std::erase_if(rest_.others, [&](const PatternPtr& other) {
      const auto* values = std::get_if<Values>(&other->node);
      return values == nullptr || !std::ranges::all_of(values->variables, is_column);
    });
    dropped += std::erase_if(rest_.steps, [&](const Pattern& step) {
      const auto* filter = std::get_if<Filter>(&step.node);
      return filter == nullptr || !plan::exists_patterns(filter->condition).empty() ||
             !std::ranges::all_of(mentioned_variables(filter->condition), is_column);
    });
    return dropped > 0;
  }

  GroupParts rest_;
  const ConceptTable& table_;
  const ConceptTree& tree_;
  const plan::StoreLayout& layout_;
  std::vector<TriplePattern> all_triples_;
  std::map<std::size_t, Variable> nodes_;
  std::vector<PatternPtr> constants_;
};

}  // namespace

std::optional<ConceptMatch> match_concept(const PatternPtr& group, const Variable& root,
                                          const ConceptTable& table, const plan::StoreLayout& layout,
                                          bool prune) {
  return ConceptMatcher(group, table, layout).match(root, prune);
}

}  // namespace roost::sparql
