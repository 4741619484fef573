// What must hold of the tables themselves, for `roost check`.
#pragma once

#include <string>
#include <vector>

#include "core/pg/connection.h"
#include "mapper/mapping.h"

namespace roost {

// What the database lacks of the tables, columns and parents of the mapping, and of the indexes that writers
// need.
std::vector<std::string> missing_structure(Connection& connection, const Mapping& mapping);
std::vector<std::string> missing_keys(Connection& connection, const Mapping& mapping);

struct Invariant {
  std::string violation;
  Sql offenders;  // selects one column that identifies each
};

// That `map`, the class tables and the catalog agree on where each row is.
std::vector<Invariant> location_invariants(const Mapping& mapping);

// That the kept counts, the packed copy and the marks of vacant columns agree with the class tables.
std::vector<Invariant> shortcut_invariants(const Mapping& mapping);

}  // namespace roost
