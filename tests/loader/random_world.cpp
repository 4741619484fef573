#include "tests/loader/random_world.h"

#include <fmt/core.h>

#include "core/rdf/vocabulary.h"

namespace roost::testing {
namespace {

constexpr unsigned world_classes = 7;
constexpr unsigned world_properties = 14;

struct LiteralKind {
  std::string datatype;
  std::vector<std::string> spellings;
};

const std::vector<LiteralKind>& literal_kinds() {
  static const std::vector<LiteralKind> kinds = {
      {"string",
       {"", "a", "A", "tab\t\"quote\" \\N", std::string("nul\0", 4), "\uFFFF0", "🦉", "{NULL}",
        std::string(3000, 'x')}},
      {"integer", {"0", "7", "+007", "-7", "9223372036854775807", "9223372036854775808", "3.5", ""}},
      {"decimal", {"1.0", "1.00", "1", ".5", "-0.0", "-12345.678900", "0.00001", "10000", "x"}},
      {"double", {"1.5", "1.5E0", "NaN", "INF", "-INF", "-0", "0", "1e400", "0.30000000000000004", "1e-7"}},
      {"boolean", {"true", "false", "1", "0", "TRUE"}},
      {"date", {"2024-02-29", "2024-02-29Z", "0001-01-01", "0000-01-01", "1969-12-31+14:00", "2023-02-30"}},
      {"dateTime",
       {"2024-03-01T08:00:00Z", "2024-03-01T10:00:00+02:00", "1500-01-01T00:00:00.25Z",
        "2024-03-01T08:00:00.123456789", "soon"}},
      {"int", {"7", "08", "99999999999"}},
      {"anyURI", {"a", "http://example.org/s1"}}};
  return kinds;
}

std::string example(std::string_view prefix, unsigned number) {
  return fmt::format("http://example.org/{}{}", prefix, number);
}

}  // namespace

std::map<std::string, std::set<Term>> RandomOntology::members(const std::vector<Quad>& quads) const {
  std::map<std::string, std::set<Term>> members;
  for (const auto& entry : superclasses) members[entry.first];
  for (const Quad& quad : quads) {
    if (quad.graph) continue;
    if (domains.contains(quad.predicate.value))
      members[domains.at(quad.predicate.value)].insert(quad.subject);
    if (quad.predicate.value == rdf::type && quad.object.kind == TermKind::iri &&
        superclasses.contains(quad.object.value)) {
      members[quad.object.value].insert(quad.subject);
    }
  }
  for (unsigned round = 0; round < world_classes; ++round) {
    for (const auto& [subclass, above] : superclasses) {
      const std::set<Term> inherited = members[subclass];
      for (const std::string& superclass : above)
        members[superclass].insert(inherited.begin(), inherited.end());
    }
  }
  return members;
}

std::string RandomWorld::any_class() { return example("C", below(world_classes)); }

RandomOntology RandomWorld::ontology() {
  RandomOntology ontology;
  for (unsigned number = 0; number < world_classes; ++number) {
    const std::string iri = example("C", number);
    ontology.turtle += fmt::format("<{}> a owl:Class .\n", iri);
    ontology.superclasses[iri];
    for (unsigned parents = below(5) / 2; parents > 0; --parents) {
      const std::string parent = number > 0 && below(5) > 0 ? example("C", below(number)) : any_class();
      ontology.superclasses[iri].insert(parent);
      ontology.turtle += fmt::format("<{}> rdfs:subClassOf <{}> .\n", iri, parent);
    }
  }
  for (unsigned number = 0; number < world_properties; ++number) {
    if (below(8) == 0) continue;
    const std::string iri = example("p", number);
    std::string axioms = below(3) == 0 ? "a owl:FunctionalProperty" : "a rdf:Property";
    if (below(4) == 0) {
      axioms += fmt::format(" ; rdfs:domain <{}>", ontology.domains[iri] = any_class());
    } else if (below(4) == 0) {
      axioms += fmt::format(" ; rdfs:domain [ owl:unionOf (<{}> <{}>) ]",
                            example("C", number % world_classes), any_class());
    }
    if (below(2) == 0) {
      const unsigned kind = below(4) > 0 ? number : below(world_properties);
      axioms += " ; rdfs:range " +
                (kind < literal_kinds().size() ? "xsd:" + literal_kinds()[kind].datatype : ":C0");
    }
    ontology.turtle += fmt::format("<{}> {} .\n", iri, axioms);
    if (below(8) == 0)
      ontology.turtle += fmt::format(
          "<{}> rdfs:subClassOf [ owl:onProperty <{}> ; owl:maxCardinality 1 ] .\n", any_class(), iri);
  }
  return ontology;
}

Term RandomWorld::resource() {
  if (below(12) == 0) return make_blank(fmt::format("g{}_{}", graphs_, below(4)));
  if (below(25) == 0) return make_iri(below(2) == 0 ? any_class() : example("p", below(world_properties)));
  return make_iri(example("s", below(25)));
}

Term RandomWorld::literal(unsigned kind) {
  const LiteralKind& chosen = literal_kinds()[kind];
  std::string lexical = chosen.spellings[below(2) == 0 ? below(2) : below(chosen.spellings.size())];
  if (kind == 0 && below(3) == 0) return make_tagged_literal(lexical, below(2) == 0 ? "de" : "en-gb");
  return make_literal(lexical, std::string(xsd::ns) + chosen.datatype);
}

std::vector<Quad> RandomWorld::graph(unsigned statements) {
  ++graphs_;
  std::vector<Quad> quads;
  while (quads.size() < statements) {
    Quad quad{.subject = resource()};
    if (below(5) == 0) {
      quad.predicate = make_iri(std::string(rdf::type));
      quad.object = below(8) > 0 ? make_iri(any_class()) : below(2) == 0 ? resource() : literal(0);
    } else {
      // A property mostly has values of the kind with its number.
      const unsigned property = below(world_properties);
      const unsigned kind = below(6) > 0 ? property : below(world_properties);
      quad.predicate = make_iri(example("p", property));
      quad.object = kind < literal_kinds().size() ? literal(kind) : resource();
    }
    if (below(15) == 0) quad.graph = resource();
    quads.push_back(below(12) == 0 && !quads.empty() ? quads[below(quads.size())] : quad);
  }
  return quads;
}

}  // namespace roost::testing
