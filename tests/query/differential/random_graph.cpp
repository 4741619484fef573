#include "tests/query/differential/random_graph.h"

#include <fmt/core.h>

#include "core/rdf/vocabulary.h"

namespace roost::testing {
namespace {

std::string statements_about(Dice& dice, const RandomProperty& property, std::size_t density,
                             std::size_t tidiness) {
  const std::size_t most_values = dice.percent(tidiness) ? 1 : 3;
  const std::size_t misfit_chance = dice.percent(tidiness) ? 0 : 30;
  std::vector<std::string> subjects = random_nodes();
  subjects.emplace_back("_:b");
  std::string text;
  for (const std::string& subject : subjects) {
    for (std::size_t count = dice.percent(density) ? 1 + dice.below(most_values) : 0; count > 0; --count) {
      std::string value = dice.percent(misfit_chance) ? random_value(dice) : dice.pick(property.values);
      if (property.range.empty() && dice.percent(10)) value = "_:b";
      text += fmt::format("{} {} {} . ", subject, property.name, value);
    }
  }
  return text + '\n';
}

std::string triples_of_density(Dice& dice, std::size_t density, std::size_t tidiness = 50) {
  std::string text;
  for (const RandomProperty& property : random_properties())
    text += statements_about(dice, property, density, tidiness);
  for (const std::string& node : random_nodes()) {
    for (const std::string& type : random_classes()) {
      if (dice.percent(density / 2)) text += fmt::format("{} a {} . ", node, type);
    }
  }
  return text + '\n';
}

// U+0000 does not sort by code point (docs/querying.md), so it follows a letter that no other text has.
std::string value_awkward_for_postgresql(Dice& dice) {
  return dice.pick({R"('z\u0000z')", R"('a\u0001')", R"('a\tb"@en')", "'\U0001F600'", "'\uFFFD'", "'_:b'",
                    "''@en", "'a '", "-0.0e0", "'-INF'^^xsd:float", "'NaN'^^xsd:float", "1e308",
                    "'0.1'^^xsd:float", "0.1e0", "'0000-01-01'^^xsd:date", "'-0044-03-15'^^xsd:date",
                    "'2019-12-31T24:00:00Z'^^xsd:dateTime", "'2020-01-01-05:00'^^xsd:date",
                    "''^^xsd:integer"});
}

}  // namespace

const std::vector<std::string>& random_nodes() {
  static const std::vector<std::string> nodes{":n1", ":n2", ":n3", ":N4", ":n5"};
  return nodes;
}

const std::vector<std::string>& random_classes() {
  static const std::vector<std::string> classes{":A", ":B", ":C"};
  return classes;
}

// Fractions are binary ones, so that the naive evaluator computes them exactly.
const std::vector<RandomProperty>& random_properties() {
  static const std::vector<RandomProperty> properties{
      {":p", "", random_nodes()},
      {":q", "", random_nodes()},
      {":int", "xsd:integer", {"0", "1", "2", "-3", "10"}},
      {":dec", "xsd:decimal", {"1.0", "1.5", "2.5", "-0.25", "1.50"}},
      {":dbl",
       "xsd:double",
       {"1e0", "'1'^^xsd:double", "'2.5'^^xsd:double", "-0.5E0", "'NaN'^^xsd:double", "'INF'^^xsd:double"}},
      {":str", "xsd:string", {"'a'", "'ab'", "'B'", "''", "'1'", "'日本'", R"("a'\\%_\"")"}},
      {":tag", "rdf:langString", {"'a'@en", "'ab'@en", "'a'@de", "'B'@en-gb", "'a'"}},
      {":flag", "xsd:boolean", {"true", "false"}},
      {":day", "xsd:date", {"'2020-01-01'^^xsd:date", "'1999-12-31'^^xsd:date", "'2020-02-29'^^xsd:date"}},
      {":time",
       "xsd:dateTime",
       {"'2020-01-01T00:00:00Z'^^xsd:dateTime", "'2019-12-31T23:30:00.5Z'^^xsd:dateTime",
        "'2020-01-01T01:00:00+01:00'^^xsd:dateTime"}},
  };
  return properties;
}

std::string random_value(Dice& dice) {
  // Too long for an index key, and alike in all that a prefix index holds.
  if (dice.percent(4)) return "'" + std::string(3000, 'a') + dice.pick({"'", "b'"});
  if (dice.percent(15)) return value_awkward_for_postgresql(dice);
  if (dice.percent(55)) return dice.pick(dice.pick(random_properties()).values);
  return dice.pick({"01",
                    "+1",
                    "-0",
                    "'2'^^xsd:int",
                    "'one'^^xsd:integer",
                    "9223372036854775808",
                    "'1'^^xsd:decimal",
                    "+01.500",
                    "'1.5'^^xsd:float",
                    "'1'^^xsd:boolean",
                    "'yes'^^xsd:boolean",
                    "'a'^^:type",
                    "'1'^^:type",
                    "'2020-01-01Z'^^xsd:date",
                    "'2020-02-30'^^xsd:date",
                    "'2020-01-01T00:00:00'^^xsd:dateTime",
                    "'http://example.org/n1'",
                    ":A",
                    ":p",
                    ":g1",
                    ":elsewhere"});
}

std::string random_graph(Dice& dice) {
  std::string text = triples_of_density(dice, 70);
  for (const char* graph : {":g1", ":g2"})
    text += fmt::format("{} {{ {} }}\n", graph, triples_of_density(dice, 25));
  return text;
}

std::string random_tidy_graph(Dice& dice) { return triples_of_density(dice, 60, 75); }

std::string random_hierarchy(Dice& dice) {
  std::string text = ":A a owl:Class . :B a owl:Class ; rdfs:subClassOf :A . :C a owl:Class .\n";
  for (const RandomProperty& property : random_properties()) {
    if (dice.percent(15)) continue;
    text += fmt::format("{} a {}", property.name,
                        property.range.empty() ? "owl:ObjectProperty" : "owl:DatatypeProperty");
    if (dice.percent(50)) text += ", owl:FunctionalProperty";
    if (!property.range.empty() && dice.percent(70)) text += " ; rdfs:range " + property.range;
    text += " .\n";
  }
  return text;
}

std::vector<Quad> with_superclasses(std::vector<Quad> quads) {
  for (const Quad& quad : std::vector(quads)) {
    if (!quad.graph && quad.predicate.value == rdf::type && quad.object == make_iri("http://example.org/B")) {
      quads.push_back({quad.subject, quad.predicate, make_iri("http://example.org/A")});
    }
  }
  return quads;
}

}  // namespace roost::testing
