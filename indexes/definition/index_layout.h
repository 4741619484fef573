// The SQL that makes an index and keeps it up to date, which each kind of index supplies.
#pragma once

#include <string>
#include <vector>

#include "mapper/mapping.h"

namespace roost::sparql {

// The triples that an index, or several, may repeat.
struct Watch {
  std::vector<std::string> predicates;
  bool all_literals = false;
  bool everything = false;
};

// A PostgreSQL index on one of the tables, which upkeep needs.
struct UpkeepKey {
  std::string name;
  Sql target;  // what follows ON
};

// It holds under one mapping. `uses` and `apply` read `changes$`, as indexes/definition/changes.h has it.
// Their plans are made once, for any number of changes, so they must not depend on estimates.
struct IndexLayout {
  Sql create;         // makes its tables, empty
  std::string shape;  // the tables must be filled anew when it changes
  std::vector<UpkeepKey> keys;
  Watch watch;
  std::vector<Sql> rebuild;

  // A condition that the index may have to change. It is asked before the turn is taken, so of the index it
  // may trust only what it says of a changed triple's subject, which is locked.
  Sql uses;
  // Statements of PL/pgSQL, which may use `ids$`, a bigint[], and `edges$`, of the type of `changes$`.
  Sql apply;

  Sql count_of_faults;  // a SELECT
};

}  // namespace roost::sparql
