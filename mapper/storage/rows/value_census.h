// Queries over all tables of a store: which properties each row has, and which resources are in use.
#pragma once

#include "core/pg/connection.h"
#include "mapper/mapping.h"

namespace roost {

// Selects of each row its id, its type set, and the numbers of the properties with a domain that its subject
// has, with spaces between. The last is NULL if the subject has no value at all.
Sql domain_properties_sql(const Mapping& mapping);

// Selects the ids that the tables link to, or that are anywhere in overflow or among the inferred facts.
Sql mentioned_ids_sql(const Mapping& mapping);

// A user's foreign key to `map` or to a class table.
struct ForeignReference {
  Sql table;
  Sql ids;  // selects those of the resources that it refers to
};
std::vector<ForeignReference> foreign_references(Connection& connection, const Mapping& mapping);

}  // namespace roost
