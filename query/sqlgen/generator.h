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
  // The tested values come from the left of a LATERAL, and also reach the sub-queries that project them.
  bool is_lateral = false;
  // A GROUP_CONCAT will follow the order of a sub-query.
  bool wants_rank = false;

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

// counts.cpp
// Makes the block's rows, called `alias`, count as the scan's factors say.
void apply_factors(Generator& generator, const plan::RowScan& scan, const Sql& alias, Block& block);
// A block whose one item, called `alias`, has the scan's weight, and `type_set` if the scan binds classes.
Block write_row_counts(Generator& generator, const plan::RowScan& scan, const Sql& alias, Block block);
Block write_scan(Generator& generator, const plan::ValueCounts& counts, const Scope& scope, Block block);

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
  Sql order;  // the list of that ORDER BY
};
Selection write_selection(Generator& generator, const plan::Plan& plan, const Scope& scope);
Block write_select(Generator& generator, const plan::Plan& plan, const Scope& scope);
// ORDER BY items that put terms in SPARQL's order.
std::vector<Sql> sort_keys(const Terms& terms, const SqlTerm& term, bool descending);

}  // namespace roost::sparql
