// Random ontologies and graphs for the loader's tests.
#pragma once

#include <map>
#include <random>
#include <set>
#include <string>
#include <vector>

#include "core/rdf/term.h"

namespace roost::testing {

// A random ontology, with what it implies worked out naively.
struct RandomOntology {
  std::string turtle;
  std::map<std::string, std::set<std::string>> superclasses;  // direct
  std::map<std::string, std::string> domains;                 // by property

  // For each class, the subjects that belong to it by type, domain and hierarchy.
  std::map<std::string, std::set<Term>> members(const std::vector<Quad>& quads) const;
};

// Makes ontologies, and graphs that partly obey and partly violate them.
class RandomWorld {
 public:
  explicit RandomWorld(unsigned seed) : random_(seed) {}

  unsigned below(unsigned bound) { return random_() % bound; }

  RandomOntology ontology();

  // In random order, with repeats. Each call has blank nodes of its own.
  std::vector<Quad> graph(unsigned statements);

 private:
  std::string any_class();
  Term resource();
  Term literal(unsigned kind);

  std::mt19937 random_;
  int graphs_ = 0;
};

}  // namespace roost::testing
