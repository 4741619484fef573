// Makes random graphs and ontologies over a small vocabulary.
#pragma once

#include <string>
#include <vector>

#include "core/rdf/term.h"
#include "tests/query/differential/dice.h"

namespace roost::testing {

// A property, and the values in Turtle that it mostly has.
struct RandomProperty {
  std::string name;
  std::string range;  // empty for links between nodes
  std::vector<std::string> values;
};

const std::vector<RandomProperty>& random_properties();
const std::vector<std::string>& random_nodes();
const std::vector<std::string>& random_classes();

// Any literal or node, oddly spelt and ill-typed ones included.
std::string random_value(Dice& dice);

// TriG. Each property is single- or multi-valued, and clean or mixed, by chance.
std::string random_graph(Dice& dice);

// Only a default graph, in which most properties fit a column.
std::string random_tidy_graph(Dice& dice);

// Turtle: a class hierarchy, and ranges and cardinalities that the graph may violate.
std::string random_hierarchy(Dice& dice);

// With the rdf:type triples that the hierarchy of every random ontology implies.
std::vector<Quad> with_superclasses(std::vector<Quad> quads);

}  // namespace roost::testing
