// The axioms of an ontology that shape the tables.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "mapper/ontology/ontology.h"
#include "mapper/value_type.h"

namespace roost {

using IriSet = std::set<std::string>;

struct ClassAxioms {
  std::string label;
  IriSet superclasses;  // stated or classified; an equivalence shows as a cycle
};

// Includes what the property inherits from its super-properties.
struct PropertyAxioms {
  std::string label;
  IriSet certain_domain;  // every subject is in all of these
  IriSet likely_domain;   // members of unions, domainIncludes
  IriSet restricted;      // classes that allow one value at most
  bool functional = false;
  std::optional<ValueType> range;
  std::string datatype;
  std::optional<ValueType> without_data;
};

// The part of an ontology that shapes tables, by IRI. owl:Thing is never a superclass or a domain.
struct Axioms {
  std::map<std::string, ClassAxioms> classes;
  std::map<std::string, PropertyAxioms> properties;
};

Axioms extract_axioms(const Ontology& ontology);

}  // namespace roost
