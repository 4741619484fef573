// Chooses the class tables whose rows the packed copy repeats, so that a query reads one table for all of
// them.
#pragma once

#include <cstdint>
#include <vector>

#include "mapper/mapping.h"

namespace roost {

// `rows` says roughly how many each table has of its own, and is 0 only where it has none. The choice changes
// only for good reason, since a change moves rows.
Mapping with_packing(Mapping mapping, const std::vector<std::uint64_t>& rows);

// Packs the tables that get their first rows from `before` to `next`, if the copy has all of their columns.
void pack_new_tables(const Mapping& before, Mapping& next);

// Gives up the copy if new columns have made it too wide for PostgreSQL.
void keep_packing_within_limits(Mapping& mapping);

// The columns of the packed copy.
std::vector<PropertyIndex> packed_properties(const Mapping& mapping);

// Keeps the marks of `vacant` that spare a query a table. To remove one costs a write a change of the
// mapping.
void keep_useful_vacancies(Mapping& mapping);

}  // namespace roost
