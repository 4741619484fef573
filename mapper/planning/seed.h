// The first mapping of a store: classes, properties and names, but no tables yet.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "mapper/mapping.h"
#include "mapper/ontology/ontology.h"

// The first step to a Mapping: named classes and properties, with `thing` as the only table.
namespace roost {

// Classes and properties that `previous` has keep their names.
Mapping seed_mapping(const std::string& schema, const Ontology& ontology, const Mapping* previous = nullptr);

// For a store with no ontology.
Mapping seed_derived_mapping(const std::string& schema);

// Back to the seed, for a store that no data has shaped yet.
Mapping without_layout(Mapping mapping);

struct SeenTerm {
  std::string iri;
  ResourceId id = 0;
  std::uint64_t uses = 0;
};

struct SeenVocabulary {
  std::vector<SeenTerm> classes;
  std::vector<SeenTerm> properties;
  Prefixes prefixes;
};

// Adds the data's prefixes and, to a derived mapping, its most used new classes and properties.
void adopt_vocabulary(Mapping& mapping, SeenVocabulary seen);

// Sets the id of every class and property, and of rdf:type.
using ResolveIris = std::function<std::vector<ResourceId>(const std::vector<std::string_view>&)>;
void bind_resources(Mapping& mapping, const ResolveIris& resolve);

}  // namespace roost
