// Turns a plan into SQL, in which each operator makes a Block from those of its inputs.
#pragma once

#include <string>
#include <vector>

#include "query/plan/plan.h"
#include "query/plan/store_layout.h"
#include "query/sqlgen/block.h"
#include "query/sqlgen/terms.h"

namespace roost::sparql {

// What the operators of one statement share.
struct Generator {
  const plan::QueryPlan& query;
  const plan::StoreLayout& layout;
  const Mapping& mapping;
  std::string base;
  Terms terms;
  SqlNames aliases;
  int random_calls = 0;
};

// The values that reach an operator from outside.
struct Scope {
  // The solution that an EXISTS tests. Its values stand in for their variables.
  Bindings tested;
  // Bound by what the operator will be joined with, like the outer side of a nested loop. It may leave out
  // solutions that disagree with them.
  Bindings outer;
  // The active graph, inside a loop over the named graphs.
  Bindings graphs;

  // Adds the bindings that are never NULL to `outer`.
  void add_outer(const Bindings& bindings);
};

// operators.cpp
Block write_plan(Generator& generator, const plan::Plan& plan, const Scope& scope);

// scans.cpp. `block` holds only bindings: the probe, which the scan has to agree with.
Block write_scan(Generator& generator, const plan::RowScan& scan, const Scope& scope, Block block);
Block write_scan(Generator& generator, const plan::CellScan& scan, const Scope& scope, Block block);
Block write_scan(Generator& generator, const plan::SideScan& scan, const Scope& scope, Block block);
Block write_scan(Generator& generator, const plan::OverflowScan& scan, const Scope& scope, Block block);
Block write_scan(Generator& generator, const plan::KnownPredicate& known, const Scope& scope, Block block);

// unions.cpp
Block write_union(Generator& generator, const plan::Plan& plan, const Scope& scope);
Block write_sources(Generator& generator, const plan::Plan& plan, const Scope& scope);
Block write_values(Generator& generator, const Values& values, const plan::VariableSet& needed);

// closures.cpp
Block write_closure(Generator& generator, const plan::Plan& plan, const Scope& scope);

// aggregates.cpp
Block write_group(Generator& generator, const plan::Plan& plan, const Scope& scope);

// modifiers.cpp
struct Selection {
  Block block;
  Sql tail;  // ORDER BY, LIMIT and OFFSET
  bool sliced = false;
};
Selection write_selection(Generator& generator, const plan::Plan& plan, const Scope& scope);
Block write_select(Generator& generator, const plan::Plan& plan, const Scope& scope);
// ORDER BY items that put terms in SPARQL's order.
std::vector<Sql> sort_keys(const Terms& terms, const SqlTerm& term, bool descending);

}  // namespace roost::sparql
