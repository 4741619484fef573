// Keeps the packed copy and the marks of vacant columns suited to the data.
#pragma once

#include "loader/write/store_writer.h"
#include "mapper/planning/profile.h"

namespace roost {

// For tables that are about to be filled with the rows of the profile.
Mapping with_packing_for(Mapping mapping, const Profile& profile);

// Packs and unpacks tables by their present sizes, in the writer's transaction.
void renew_packing(StoreWriter& writer);

// The same beside other writers, in a transaction of its own, which also indexes tables that have grown. It
// does nothing if the tables are busy, or if the role may not change them: queries are right either way.
void try_renewing_packing(Connection& connection, const std::string& schema, LayoutObserver& observer);

// Both the copy and the marks, for a store that is being upgraded, in the caller's transaction.
void add_shortcuts(Connection& connection, const Mapping& mapping, LayoutObserver& observer);

// Reads all class tables. Whoever could give a column its first value must be kept out until the commit.
Mapping with_surveyed_vacancies(Connection& connection, Mapping mapping);

}  // namespace roost
