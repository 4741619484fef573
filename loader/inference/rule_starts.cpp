#include "loader/inference/rule_starts.h"

#include <algorithm>
#include <set>

#include "loader/holders/id_map.h"
#include "mapper/sorted_list.h"

namespace roost {
namespace {

// For each resource of the facts that has other names, the least of them all.
IdMap<ResourceId> find_individuals(RuleRunner& runner, std::span<const Fact> facts) {
  const RuleProgram& program = runner.program();
  const ResourceId same_as = program.mapping().same_as_id;
  Facts names;
  for (const Fact& fact : facts) {
    if (fact.predicate == same_as && !fact.is_literal) continue;
    names.push_back({fact.subject, same_as, 0});
    if (!fact.is_literal && !fact.is_membership()) names.push_back({fact.object, same_as, 0});
  }
  sort_unique(names);
  IdMap<ResourceId> individuals;
  if (names.empty()) return individuals;
  const Atom twins{same_as, variable_slot(0), variable_slot(1)};
  const Atom name{same_as, variable_slot(0), variable_slot(2)};
  const Rule rule{twins, {twins}};
  const JoinMethod method = runner.method_for(names.size());
  const Sql pairs = head_facts_sql(program.mapping(), program.sources(),
                                   {rule, method, &name, given_source(given_facts_sql(false), name)});
  runner.run(format_sql("SELECT s, least(s, min(o)) FROM ({}) f GROUP BY s", pairs), method,
             runner.codec().parameters(names), [&](const Rows& rows) {
               for (int row = 0; row < rows.size(); ++row)
                 individuals[rows.integer(row, 0)] = rows.integer(row, 1);
             });
  runner.flush();
  return individuals;
}

// A rule of owl:sameAs gives a fact to all names, so one name's will do. With all, n names would cost n³.
void keep_one_name(Facts& facts, ResourceId Fact::*end, const IdMap<ResourceId>& individuals) {
  std::set<Fact> seen;
  std::erase_if(facts, [&](Fact fact) {
    const auto individual = individuals.find(fact.*end);
    if (individual == individuals.end()) return true;
    fact.*end = individual->second;
    return !seen.insert(fact).second;
  });
}

// The names that were one individual before these links have the same facts, so the least will do. That is
// the one to which all lesser names of the merged individual are new.
void keep_one_link_a_part(Facts& links) {
  std::erase_if(links, [](const Fact& link) { return link.subject == link.object; });
  std::ranges::sort(links);
  IdMap<std::vector<ResourceId>> partners;
  for (const Fact& link : links) partners[link.subject].push_back(link.object);
  IdMap<bool> is_least;
  for (const auto& [name, others] : partners) {
    // A partner is of another part, and so has all of this name's part among its own partners.
    const auto partner = partners.find(others.front());
    const std::vector<ResourceId>& around = partner != partners.end() ? partner->second : others;
    is_least[name] = std::none_of(around.begin(), std::ranges::lower_bound(around, name),
                                  [&others = others](ResourceId lesser) { return !has(others, lesser); });
  }
  std::erase_if(links, [&](const Fact& link) { return !is_least[link.subject]; });
}

// All names that a resource parts from have the same facts.
void keep_one_link_a_twin(Facts& links) {
  std::set<ResourceId> seen;
  std::erase_if(links, [&](const Fact& link) {
    return link.subject == link.object || !seen.insert(link.object).second;
  });
}

bool may_match(const FactSources& sources, const Atom& atom, const Fact& fact, const HeldClasses& held) {
  if (!atom.subject.variable && atom.subject.ids.front() != fact.subject) return false;
  if (atom.object.variable || atom.of_literals) return true;
  if (!fact.is_membership()) return atom.object.ids.front() == fact.object;
  const auto classes = held.find(fact.subject);
  return classes == held.end() || std::ranges::none_of(classes->second, [&](ResourceId id) {
           return sources.matches(atom, member_of_class, false, id);
         });
}

}  // namespace

void for_each_start(RuleRunner& runner, std::span<const Fact> facts, StartRole role, const HeldClasses& held,
                    const std::function<void(RuleAtom, const Facts&)>& take) {
  RuleProgram& program = runner.program();
  std::map<FactKind, Facts> by_kind;
  for (const Fact& fact : facts) by_kind[fact.kind()].push_back(fact);
  std::map<RuleAtom, std::vector<const Facts*>> by_atom;
  for (const auto& [kind, some] : by_kind) {
    const RuleProgram::Uses& uses = program.uses(kind);
    for (const RuleAtom at : role == StartRole::conclusion ? uses.in_heads : uses.in_bodies)
      by_atom[at].push_back(&some);
  }

  IdMap<ResourceId> individuals;
  Facts same_as;
  if (program.mapping().has_same_as) {
    individuals = find_individuals(runner, facts);
    same_as = by_kind[{program.mapping().same_as_id}];
    role == StartRole::new_premise ? keep_one_link_a_part(same_as) : keep_one_link_a_twin(same_as);
  }

  for (const auto& [at, lists] : by_atom) {
    const Rule& rule = program.rules()[at.rule];
    if (program.closes_relation(rule)) continue;
    Facts start;
    if (rule.shares != Sharing::none && at.place == 0) {
      start = same_as;
    } else {
      for (const Facts* some : lists) {
        std::ranges::copy_if(*some, std::back_inserter(start), [&, at = at](const Fact& fact) {
          return may_match(program.sources(), program.atom(at), fact, held);
        });
      }
      if (rule.shares != Sharing::none)
        keep_one_name(start, rule.shares == Sharing::as_subject ? &Fact::subject : &Fact::object,
                      individuals);
    }
    if (!start.empty()) take(at, start);
  }
}

}  // namespace roost
