// A store's rules, with all that can be worked out from them and the mapping alone.
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <tuple>
#include <vector>

#include "loader/inference/facts.h"
#include "loader/inference/rule_sql.h"

namespace roost {

// An atom of a rule.
struct RuleAtom {
  static constexpr int head = -1;
  std::size_t rule = 0;
  int place = head;  // in the body

  auto operator<=>(const RuleAtom&) const = default;  // NOLINT(modernize-use-nullptr)
};

// A predicate that is closed as a whole, and not rule by rule.
struct TransitiveRelation {
  ResourceId predicate = 0;
  bool is_symmetric = false;
};

// A writer keeps it for as long as its mapping, also across rollbacks: what it learns on the way is only that
// some facts may exist.
class RuleProgram {
 public:
  RuleProgram(Mapping mapping, std::vector<Rule> rules);
  RuleProgram(const RuleProgram&) = delete;
  RuleProgram& operator=(const RuleProgram&) = delete;

  const Mapping& mapping() const { return mapping_; }
  const FactSources& sources() const { return sources_; }
  const std::deque<Rule>& rules() const { return rules_; }
  const Atom& atom(RuleAtom at) const;
  bool concludes_values() const { return concludes_values_; }  // and not only classes

  // The rules of owl:sameAs are three for each property, so a store goes without them until it has a link.
  void admit_same_as();
  void note_inferred(const FactKind& kind);

  const std::map<ResourceId, TransitiveRelation>& relations() const { return relations_; }
  const TransitiveRelation* relation_of(const FactKind& kind) const;
  // Whether the rule is the transitivity or the symmetry of such a relation.
  bool closes_relation(const Rule& rule) const;

  // The atoms that match a kind of fact.
  struct Uses {
    std::vector<RuleAtom> in_bodies;
    std::vector<RuleAtom> in_heads;
  };
  const Uses& uses(const FactKind& kind);

  // Whether inference must hear that such a fact is asserted or no longer is.
  bool is_affected_by(const FactKind& kind);

  // Returns what `write` has returned for the same key, unless the sources have changed since.
  using StatementKey = std::tuple<int, RuleAtom, JoinMethod>;
  Sql statement(const StatementKey& key, const std::function<Sql()>& write);

  std::uint64_t known_resources = 0;  // at least so many, for the choice of a JoinMethod

 private:
  void add_rules(std::vector<Rule> rules);

  Mapping mapping_;
  FactSources sources_{mapping_};
  std::deque<Rule> rules_;
  bool concludes_values_ = false;
  std::map<ResourceId, TransitiveRelation> relations_;
  std::map<FactKind, Uses> uses_;
  std::map<StatementKey, Sql> statements_;
};

// For an atom with a constant class, of its first one.
FactKind kind_of(const Atom& atom);

}  // namespace roost
