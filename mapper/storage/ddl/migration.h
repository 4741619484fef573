// The DDL for a mapping, or for the step from one to another.
#pragma once

#include <string>
#include <vector>

#include "mapper/mapping.h"

namespace roost {

// The DDL that turns the tables, views and triggers of one mapping into those of another.
// It builds no index, and moves only the rows of the packed copy.
struct Migration {
  std::vector<Sql> statements;
  bool alters_tables = false;  // takes locks that keep readers out
  bool drops = false;          // removes tables or columns
  bool only_marks = false;     // nothing changes but the catalog, so no index is wanted either
};

// `before` is null for a store that has only its catalog.
Migration plan_migration(const Mapping* before, const Mapping& after);

// The tables, comments and indexes of a mapping as a script for psql.
Sql schema_script(const Mapping& mapping);

}  // namespace roost
