// The operations of SPARQL 1.1 Update.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "query/algebra/query.h"

namespace roost::sparql {

using GraphName = std::optional<std::string>;  // absent: the default graph

struct QuadPattern {
  TriplePattern triple;
  std::optional<VarOrTerm> graph;
};

struct InsertData {
  std::vector<Quad> quads;  // blank nodes are new to the store
};

struct DeleteData {
  std::vector<Quad> quads;
};

// DELETE/INSERT and DELETE WHERE. WITH is already applied to the templates and the dataset.
struct Modify {
  std::vector<QuadPattern> deleted;
  std::vector<QuadPattern> inserted;
  Query where;  // a SELECT of the templates' variables
};

struct Load {
  std::string source;  // relative only if the request has no base
  GraphName destination;
  bool silent = false;
  std::string base;  // default: the source
};

// CLEAR and DROP, which are the same in a store that does not record empty graphs.
struct Clear {
  enum class Target : std::uint8_t { graph, default_graph, named_graphs, all };
  Target target = Target::graph;
  std::string graph;
  bool silent = false;
};

struct Create {
  std::string graph;
  bool silent = false;
};

struct Transfer {
  enum class Kind : std::uint8_t { add, copy, move };
  Kind kind = Kind::add;
  GraphName source;
  GraphName destination;
  bool silent = false;
};

using UpdateOperation = std::variant<InsertData, DeleteData, Modify, Load, Clear, Create, Transfer>;

struct Update {
  std::vector<UpdateOperation> operations;
};

}  // namespace roost::sparql
