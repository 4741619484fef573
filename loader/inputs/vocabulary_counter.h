// The classes and properties that data uses.
#pragma once

#include <utility>

#include "loader/holders/id_map.h"
#include "mapper/planning/seed.h"

namespace roost {

// Counts the classes and properties of the default graph, for a store with no ontology.
class VocabularyCounter {
 public:
  void count_class(ResourceId id, std::string_view iri) { count(classes_, id, iri); }
  void count_property(ResourceId id, std::string_view iri) { count(properties_, id, iri); }
  void note_prefix(std::string_view name, std::string_view iri) { prefixes_.emplace(name, iri); }

  // What was seen since the last call.
  SeenVocabulary take() { return {take(classes_), take(properties_), std::exchange(prefixes_, {})}; }

 private:
  static void count(IdMap<SeenTerm>& terms, ResourceId id, std::string_view iri) {
    SeenTerm& term = terms[id];
    if (term.uses++ == 0) term = {std::string(iri), id, 1};
  }

  static std::vector<SeenTerm> take(IdMap<SeenTerm>& terms) {
    std::vector<SeenTerm> list;
    for (const auto& entry : std::exchange(terms, {})) list.push_back(entry.second);
    return list;
  }

  IdMap<SeenTerm> classes_;
  IdMap<SeenTerm> properties_;
  Prefixes prefixes_;
};

}  // namespace roost
