#include "loader/inference/rule_program.h"

#include <algorithm>

#include "loader/inference/closure_sql.h"
#include "mapper/rules/identity_rules.h"

namespace roost {

FactKind kind_of(const Atom& atom) {
  const bool names_class = atom.predicate == member_of_class && !atom.object.variable;
  return {atom.predicate, atom.of_literals, names_class ? atom.object.ids.front() : 0};
}

RuleProgram::RuleProgram(Mapping mapping, std::vector<Rule> rules) : mapping_(std::move(mapping)) {
  add_rules(std::move(rules));
  if (mapping_.has_same_as) admit_same_as();
}

void RuleProgram::admit_same_as() {
  mapping_.has_same_as = true;
  add_rules(identity_rules(mapping_));
}

void RuleProgram::add_rules(std::vector<Rule> rules) {
  std::ranges::move(rules, std::back_inserter(rules_));
  for (const Rule& rule : rules_) {
    const ResourceId predicate = rule.head.predicate;
    if (predicate != member_of_class) concludes_values_ = true;
    if (is_transitivity(rule))
      relations_[predicate] = {predicate, std::ranges::count(rules_, symmetry_of(predicate)) > 0};
  }
  uses_.clear();
  statements_.clear();
}

const Atom& RuleProgram::atom(RuleAtom at) const {
  return at.place == RuleAtom::head ? rules_[at.rule].head : rules_[at.rule].body[at.place];
}

void RuleProgram::note_inferred(const FactKind& kind) {
  if (sources_.note_inferred(kind.predicate, kind.is_literal, kind.class_id)) statements_.clear();
}

const TransitiveRelation* RuleProgram::relation_of(const FactKind& kind) const {
  const auto found = relations_.find(kind.predicate);
  return found == relations_.end() || kind.is_literal ? nullptr : &found->second;
}

bool RuleProgram::closes_relation(const Rule& rule) const {
  return relation_of(kind_of(rule.head)) != nullptr &&
         (is_transitivity(rule) || rule == symmetry_of(rule.head.predicate));
}

const RuleProgram::Uses& RuleProgram::uses(const FactKind& kind) {
  const auto [entry, is_new] = uses_.try_emplace(kind);
  Uses& found = entry->second;
  for (std::size_t rule = 0; is_new && rule < rules_.size(); ++rule) {
    for (int place = RuleAtom::head; place < std::ssize(rules_[rule].body); ++place) {
      if (sources_.matches(atom({rule, place}), kind.predicate, kind.is_literal, kind.class_id))
        (place == RuleAtom::head ? found.in_heads : found.in_bodies).push_back({rule, place});
    }
  }
  return found;
}

// A class may move the subject's row, and the mapping lists the tables whose rows have inferred values.
bool RuleProgram::is_affected_by(const FactKind& kind) {
  if (kind.predicate == mapping_.same_as_id || (kind.predicate == member_of_class && concludes_values_))
    return true;
  const Uses& found = uses(kind);
  return !found.in_heads.empty() || std::ranges::any_of(found.in_bodies, [&](RuleAtom at) {
    return !sources_.concludes_only_asserted(rules_[at.rule], atom(at));
  });
}

Sql RuleProgram::statement(const StatementKey& key, const std::function<Sql()>& write) {
  const auto found = statements_.find(key);
  return found != statements_.end() ? found->second : statements_.emplace(key, write()).first->second;
}

}  // namespace roost
