// Look-ups in the statements of an ontology.
#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <vector>

#include "mapper/ontology/ontology.h"

namespace roost {

// Look-ups in an ontology's statements. Vocabulary is written as "owl:unionOf", with the prefixes
// rdf, rdfs, owl, swrl and schema; the last also covers the same names in DCMI's abstract model.
class OntologyGraph {
 public:
  explicit OntologyGraph(const Ontology& ontology) : statements_(ontology.statements) {}

  static bool is(const Term& term, std::string_view name);
  static bool is_top_class(const Term& term) { return is(term, "owl:Thing") || is(term, "rdfs:Resource"); }
  bool is_datatype(const Term& term) const;

  std::span<const Quad> statements() const { return statements_; }
  std::vector<const Term*> objects(const Term& subject, std::string_view predicate) const;
  bool has_type(const Term& subject, std::string_view type) const;

  std::vector<const Term*> list(const Term& head) const;

  // The members of the RDF lists that are objects of the predicate.
  std::vector<const Term*> members(const Term& subject, std::string_view predicate) const;

  // `start` and all that it reaches by the predicates, nearest first.
  std::vector<const Term*> reachable(const Term& start,
                                     std::initializer_list<std::string_view> predicates) const;

  // An untagged or English label if there is one.
  std::string label(const Term& subject) const;

 private:
  std::span<const Quad> statements_;  // sorted
};

}  // namespace roost
