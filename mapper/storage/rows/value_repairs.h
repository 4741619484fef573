// Statements that mend the values which plain SQL could spoil in a store of format 1.
#pragma once

#include <vector>

#include "mapper/mapping.h"

// Each statement reports the rows that it has changed.
namespace roost {

// They remove what is no triple: a link to an id that `map` lacks, and a malformed row of overflow.
std::vector<Sql> senseless_value_removals(const Mapping& mapping);

// They leave one copy of each triple, in its table if it is there and in overflow. The marks must be true.
std::vector<Sql> repeated_value_removals(const Mapping& mapping);

// Deletes and returns the triples in overflow that name a class of the mapping, or whose subject has no row.
Sql take_strays_sql(const Mapping& mapping);

}  // namespace roost
