// Makes random ontologies for the tests of inference.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "core/rdf/term.h"
#include "tests/query/differential/dice.h"

// Ontologies as values, apart from Roost's own reading of them. Names are local to ':'.
namespace roost::testing {

struct Step {
  std::string property;
  bool inverse = false;

  Step reversed() const { return {property, !inverse}; }
  auto operator<=>(const Step&) const = default;  // NOLINT(modernize-use-nullptr)
};

struct Concept {
  enum class Kind : std::uint8_t { thing, named, all_of, any_of, some, only, at_most_one, has_value };

  Kind kind = Kind::thing;
  std::string name;  // of a class; for has_value, the value in Turtle
  Step step;
  std::vector<Concept> parts;

  // The same for concepts that are written alike.
  std::string turtle() const;
};

struct RandomOntology {
  std::vector<std::pair<Concept, Concept>> inclusions;  // domains, ranges and functional properties too
  std::vector<std::pair<std::vector<Step>, Step>> chains;
  std::string turtle;
};

RandomOntology random_ontology(Dice& dice);

// Mostly in the ontology's terms, and now and then against it or outside it.
Quad random_fact(Dice& dice, bool with_same_as);

}  // namespace roost::testing
