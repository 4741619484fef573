// A parsed query: its form, its dataset and its pattern.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/parse/reader.h"
#include "query/algebra/pattern.h"

namespace roost::sparql {

// FROM and FROM NAMED, or USING and USING NAMED. Neither list repeats an IRI.
struct Dataset {
  std::vector<std::string> default_graphs;
  // Absent means all of the store's, which only an update's WITH asks for.
  std::optional<std::vector<std::string>> named_graphs;

  bool operator==(const Dataset&) const = default;
};

struct Select {
  std::vector<Variable> variables;  // those of the pattern's Project
};

struct Ask {};

struct Construct {
  std::vector<TriplePattern> triples;
};

struct Describe {
  std::vector<VarOrTerm> resources;  // DESCRIBE * is spelt out
};

struct Query {
  std::variant<Select, Ask, Construct, Describe> form;
  // With its solution modifiers. Every form has a Project of the variables that it uses.
  PatternPtr pattern;
  std::optional<Dataset> dataset;  // absent: the store's default graph and all of its named graphs
  std::string base;                // may be empty
  Prefixes prefixes;               // predefined and declared, for printing results
};

}  // namespace roost::sparql
