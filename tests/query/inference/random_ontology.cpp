#include "tests/query/inference/random_ontology.h"

#include <fmt/format.h>

#include <map>

#include "tests/support/test_store.h"

namespace roost::testing {
namespace {

std::string numbered(Dice& dice, const char* stem, std::size_t count) {
  return fmt::format(":{}{}", stem, dice.below(count));
}
std::string any_class(Dice& dice) { return numbered(dice, "C", 7); }
std::string any_link(Dice& dice) { return numbered(dice, "p", 5); }
std::string any_attribute(Dice& dice) { return numbered(dice, "d", 3); }
std::string any_individual(Dice& dice) { return numbered(dice, "i", 12); }
std::string any_literal(Dice& dice) { return dice.pick({"1", "2", "02", "3", "'a'", "'a'@en", "''", "1.5"}); }

std::string step_turtle(const Step& step) {
  return step.inverse ? "[ owl:inverseOf " + step.property + " ]" : step.property;
}

class OntologyMaker {
 public:
  explicit OntologyMaker(Dice& dice) : dice_(dice) {}

  RandomOntology make() && {
    for (std::size_t count = 5 + dice_.below(6); count > 0; --count) add_class_axiom();
    for (std::size_t count = 3 + dice_.below(6); count > 0; --count) add_property_axiom();
    return std::move(result_);
  }

 private:
  using Kind = Concept::Kind;

  Step step() { return {any_link(dice_), dice_.percent(15)}; }
  Concept named() { return {Kind::named, any_class(dice_)}; }

  Concept combination(Kind kind, int depth) {
    std::map<std::string, Concept> parts;
    for (std::size_t count = 2 + dice_.below(2); parts.size() < count;) {
      Concept part = any_concept(depth - 1);
      parts.emplace(part.turtle(), std::move(part));
    }
    Concept whole{kind};
    for (auto& entry : parts) whole.parts.push_back(std::move(entry.second));
    return whole;
  }

  Concept any_concept(int depth) {
    switch (depth == 0 ? 0 : dice_.below(14)) {
      case 1:
      case 2:
      case 3:
        return combination(Kind::all_of, depth);
      case 4:
        return combination(Kind::any_of, depth);
      case 5:
      case 6:
      case 7:
        return {Kind::some, {}, step(), {dice_.percent(25) ? Concept{} : any_concept(depth - 1)}};
      case 8:
      case 9:
        return {Kind::only, {}, step(), {any_concept(depth - 1)}};
      case 10:
        return {Kind::has_value, any_individual(dice_), step()};
      case 11:
        return {Kind::has_value, any_literal(dice_), {any_attribute(dice_)}};
      case 12:
        if (dice_.percent(30))
          return {Kind::at_most_one, {}, step(), {dice_.percent(50) ? Concept{} : named()}};
        return {Kind::some, {}, {any_attribute(dice_)}, {{}}};
      default:
        return named();
    }
  }

  void state(const std::string& subject, const char* predicate, const std::string& object) {
    result_.turtle += fmt::format("{} {} {} .\n", subject, predicate, object);
  }

  void add_class_axiom() {
    const Concept left = dice_.percent(75) ? named() : any_concept(2);
    const Concept right = dice_.percent(25) ? named() : any_concept(2);
    const bool equivalent = dice_.percent(40);
    state(left.turtle(), equivalent ? "owl:equivalentClass" : "rdfs:subClassOf", right.turtle());
    result_.inclusions.emplace_back(left, right);
    if (equivalent) result_.inclusions.emplace_back(right, left);
  }

  void relate(const Step& own, const char* predicate, const Step& other, bool both_ways,
              bool reversed = false) {
    state(own.property, predicate, step_turtle(other));
    result_.chains.push_back({{own}, reversed ? other.reversed() : other});
    if (both_ways) result_.chains.push_back({{reversed ? other.reversed() : other}, own});
  }

  void limit_to_one(const Step& own) {
    const bool inverse = dice_.percent(50);
    state(own.property, "a", inverse ? "owl:InverseFunctionalProperty" : "owl:FunctionalProperty");
    result_.inclusions.push_back({{}, {Kind::at_most_one, {}, {own.property, inverse}, {{}}}});
  }

  void add_property_axiom() {
    const bool is_link = dice_.percent(75);
    const Step own{is_link ? any_link(dice_) : any_attribute(dice_)};
    const Step other = is_link ? step() : Step{any_attribute(dice_)};
    const std::size_t choice = dice_.below(is_link ? 16 : 6);
    if (choice < 2) return relate(own, "rdfs:subPropertyOf", other, false);
    if (choice == 2) return relate(own, "owl:equivalentProperty", other, true);
    if (choice == 3) return limit_to_one(own);
    if (choice < 8) {
      const Concept wider = dice_.percent(80) ? named() : any_concept(1);
      state(own.property, choice < 6 ? "rdfs:domain" : "rdfs:range", wider.turtle());
      result_.inclusions.push_back({{Kind::some, {}, {own.property, choice >= 6}, {{}}}, wider});
    } else if (choice < 10) {
      relate(own, "owl:inverseOf", other, true, true);
    } else if (choice < 15) {
      if (choice < 12) {
        state(own.property, "a", "owl:SymmetricProperty");
        result_.chains.push_back({{own}, own.reversed()});
      }
      if (choice > 10) {
        state(own.property, "a", "owl:TransitiveProperty");
        result_.chains.push_back({{own, own}, own});
      }
    } else {
      const Step second = step();
      state(own.property, "owl:propertyChainAxiom",
            fmt::format("({} {})", step_turtle(other), step_turtle(second)));
      result_.chains.push_back({{other, second}, own});
    }
  }

  Dice& dice_;
  RandomOntology result_;
};

}  // namespace

std::string Concept::turtle() const {
  std::vector<std::string> inner;
  inner.reserve(parts.size());
  for (const Concept& part : parts) inner.push_back(part.turtle());
  const auto restriction = [&](const char* predicate, const std::string& object) {
    return fmt::format("[ owl:onProperty {} ; {} {} ]", step_turtle(step), predicate, object);
  };
  switch (kind) {
    case Kind::thing:
      return "owl:Thing";
    case Kind::named:
      return name;
    case Kind::all_of:
    case Kind::any_of:
      return fmt::format("[ owl:{} ({}) ]", kind == Kind::all_of ? "intersectionOf" : "unionOf",
                         fmt::join(inner, " "));
    case Kind::some:
      return restriction("owl:someValuesFrom", inner[0]);
    case Kind::only:
      return restriction("owl:allValuesFrom", inner[0]);
    case Kind::at_most_one:
      return restriction("owl:maxQualifiedCardinality 1 ; owl:onClass", inner[0]);
    default:
      return restriction("owl:hasValue", name);
  }
}

RandomOntology random_ontology(Dice& dice) { return OntologyMaker(dice).make(); }

Quad random_fact(Dice& dice, bool with_same_as) {
  const std::string subject = any_individual(dice);
  const std::size_t choice = dice.below(100);
  std::string predicate = choice < 30 ? "a" : choice < 72 ? any_link(dice) : any_attribute(dice);
  if (choice >= 92) predicate = with_same_as && choice >= 95 ? "owl:sameAs" : ":unknown";
  std::string object =
      dice.percent(predicate.starts_with(":d") ? 94 : 6) ? any_literal(dice) : any_individual(dice);
  if (predicate == "a") object = dice.percent(92) ? any_class(dice) : ":Unknown";
  return quads_of(fmt::format("{} {} {} .", subject, predicate, object)).front();
}

}  // namespace roost::testing
