#include "tests/query/inference/naive_fixpoint.h"

#include <algorithm>
#include <map>
#include <utility>

#include "core/rdf/vocabulary.h"
#include "tests/support/test_store.h"

namespace roost::naive {
namespace {

using testing::Concept;
using testing::Step;
using ConceptKind = Concept::Kind;

// What something is known to be, by the Turtle of each concept.
using Beliefs = std::map<std::string, Concept>;

const Term& term_named(const std::string& turtle) {
  static std::map<std::string, Term> known;
  if (!known.contains(turtle)) known[turtle] = testing::quads_of(":s :p " + turtle + " .").front().object;
  return known[turtle];
}

class Fixpoint {
 public:
  Fixpoint(const testing::RandomOntology& ontology, std::set<Quad> facts)
      : ontology_(ontology), facts_(std::move(facts)) {}

  std::set<Quad> run() && {
    for (changed_ = true; std::exchange(changed_, false);) {
      for (auto& [name, beliefs] : witnesses_) apply_inclusions(nullptr, beliefs);
      for (const Quad& fact : facts_) read_fact(fact);
      for (auto& [individual, beliefs] : individuals_) apply_to_individual(individual, beliefs);
    }
    return std::move(facts_);
  }

 private:
  void add(const Term& subject, const Term& predicate, const Term& object) {
    if (subject.kind == TermKind::literal || (predicate.value == owl::same_as && subject == object)) return;
    changed_ = facts_.insert({subject, predicate, object}).second || changed_;
  }

  void add(const Term& subject, const Step& step, const Term& object) {
    step.inverse ? add(object, term_named(step.property), subject)
                 : add(subject, term_named(step.property), object);
  }

  void believe(Beliefs& beliefs, const Concept& what) {
    changed_ = beliefs.emplace(what.turtle(), what).second || changed_;
    if (what.kind != ConceptKind::all_of) return;
    for (const Concept& part : what.parts) believe(beliefs, part);
  }

  std::vector<Term> values(const Term& subject, const Step& step, bool with_literals = false) const {
    std::vector<Term> found;
    for (const Quad& fact : facts_) {
      const Term& value = step.inverse ? fact.subject : fact.object;
      if (fact.predicate == term_named(step.property) &&
          (step.inverse ? fact.object : fact.subject) == subject &&
          (with_literals || value.kind != TermKind::literal))
        found.push_back(value);
    }
    return found;
  }

  bool implies(const Step& narrower, const Step& wider) const {
    std::set<Step> reached = {narrower};
    for (std::size_t before = 0; std::exchange(before, reached.size()) < reached.size();) {
      for (const auto& [chain, implied] : ontology_.chains) {
        if (chain.size() == 1 && reached.contains(chain[0])) reached.insert(implied);
        if (chain.size() == 1 && reached.contains(chain[0].reversed())) reached.insert(implied.reversed());
      }
    }
    return reached.contains(wider);
  }

  // An unnamed individual of which nothing else is known.
  const Beliefs& witness(const Concept& what) {
    Beliefs& beliefs = witnesses_[what.turtle()];
    believe(beliefs, what);
    return beliefs;
  }

  bool has_values_in(const Concept& restriction, const Concept& wanted) {
    if (wanted.kind == ConceptKind::thing) return true;
    return !restriction.parts.empty() &&
           (holds(nullptr, witness(restriction.parts[0]), wanted) ||
            holds(nullptr, witness({ConceptKind::some, {}, restriction.step.reversed(), {{}}}), wanted));
  }

  bool follows(const Concept& known, const Concept& wanted) {
    if (wanted.kind == ConceptKind::only)
      return known.kind == wanted.kind && implies(wanted.step, known.step) &&
             has_values_in(known, wanted.parts[0]);
    if (wanted.kind == ConceptKind::has_value)
      return known.kind == wanted.kind && known.name == wanted.name && implies(known.step, wanted.step);
    return wanted.kind == ConceptKind::some &&
           (known.kind == ConceptKind::some || known.kind == ConceptKind::has_value) &&
           implies(known.step, wanted.step) && has_values_in(known, wanted.parts[0]);
  }

  // `individual` is null for a witness.
  bool holds(const Term* individual, const Beliefs& beliefs, const Concept& what) {
    if (what.kind == ConceptKind::thing || beliefs.contains(what.turtle())) return true;
    const auto has_part = [&](const Concept& part) { return holds(individual, beliefs, part); };
    if (what.kind == ConceptKind::all_of) return std::ranges::all_of(what.parts, has_part);
    if (what.kind == ConceptKind::any_of) return std::ranges::any_of(what.parts, has_part);
    if (std::ranges::any_of(beliefs, [&](const auto& entry) { return follows(entry.second, what); }))
      return true;
    if (individual == nullptr || (what.kind != ConceptKind::some && what.kind != ConceptKind::has_value))
      return false;
    return std::ranges::any_of(values(*individual, what.step, true), [&](const Term& value) {
      if (what.kind == ConceptKind::has_value) return value == term_named(what.name);
      if (value.kind == TermKind::literal) return what.parts[0].kind == ConceptKind::thing;
      return holds(&value, individuals_[value], what.parts[0]);
    });
  }

  void apply_inclusions(const Term* individual, Beliefs& beliefs) {
    for (const auto& [narrower, wider] : ontology_.inclusions) {
      if (holds(individual, beliefs, narrower)) believe(beliefs, wider);
    }
  }

  void read_fact(const Quad& fact) {
    Beliefs& beliefs = individuals_[fact.subject];
    if (fact.predicate.value == rdf::type) {
      return believe(beliefs,
                     {ConceptKind::named, ':' + fact.object.value.substr(term_named(":").value.size())});
    }
    if (fact.object.kind == TermKind::literal) return apply_key(fact);
    Beliefs& of_object = individuals_[fact.object];
    if (fact.predicate.value != owl::same_as) return;
    add(fact.object, fact.predicate, fact.subject);
    for (const auto& entry : beliefs) believe(of_object, entry.second);
    for (const Quad& other : facts_) {
      if (other.subject == fact.subject) add(fact.object, other.predicate, other.object);
      if (other.object == fact.subject) add(other.subject, other.predicate, fact.object);
    }
  }

  void apply_key(const Quad& fact) {
    for (const auto& [narrower, wider] : ontology_.inclusions) {
      if (narrower.kind != ConceptKind::thing || !wider.step.inverse ||
          term_named(wider.step.property) != fact.predicate)
        continue;
      for (const Term& twin : values(fact.object, wider.step))
        add(fact.subject, term_named("owl:sameAs"), twin);
    }
  }

  void apply_belief(const Term& individual, const Concept& what) {
    if (what.kind == ConceptKind::named) add(individual, term_named("rdf:type"), term_named(what.name));
    if (what.kind == ConceptKind::has_value) add(individual, what.step, term_named(what.name));
    if (what.kind != ConceptKind::only && what.kind != ConceptKind::at_most_one) return;
    std::vector<Term> limited;
    for (const Term& value : values(individual, what.step)) {
      if (what.kind == ConceptKind::only) {
        believe(individuals_[value], what.parts[0]);
      } else if (holds(&value, individuals_[value], what.parts[0])) {
        limited.push_back(value);
        add(limited.front(), term_named("owl:sameAs"), value);
      }
    }
  }

  void apply_to_individual(const Term& individual, Beliefs& beliefs) {
    apply_inclusions(&individual, beliefs);
    for (const auto& entry : beliefs) apply_belief(individual, entry.second);
    for (const auto& [chain, implied] : ontology_.chains) {
      for (const Term& first : values(individual, chain[0], chain.size() == 1)) {
        for (const Term& last : chain.size() == 1 ? std::vector{first} : values(first, chain[1]))
          add(individual, implied, last);
      }
    }
  }

  const testing::RandomOntology& ontology_;
  std::set<Quad> facts_;
  std::map<Term, Beliefs> individuals_;
  std::map<std::string, Beliefs> witnesses_;
  bool changed_ = false;
};

}  // namespace

std::set<Quad> fixpoint(const testing::RandomOntology& ontology, const std::set<Quad>& asserted) {
  return Fixpoint(ontology, asserted).run();
}

}  // namespace roost::naive
