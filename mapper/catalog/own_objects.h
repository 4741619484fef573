// Gives Roost's tables, views and functions their owner, their grants and their replica identity.
#pragma once

#include <string>

#include "core/pg/connection.h"

namespace roost {

// A SELECT of the rows of pg_class that are Roost's: a user's own objects in the schema are left alone.
Sql own_relations_sql(const std::string& schema);

// Both change only tables that need it, and lock those against readers. The first gives the whole row as the
// identity of a table that has none. With the second, a subscriber finds rows by a unique index where it can.
void supply_replica_identities(Connection& connection, const std::string& schema);
void identify_rows_by_keys(Connection& connection, const std::string& schema);

// Gives the store's owner what other roles have made in it, as far as this session may.
void return_objects_to_owner(Connection& connection, const std::string& schema);

// What a transaction adds to a store from here on, whichever role it runs as.
class NewObjects {
 public:
  NewObjects(Connection& connection, std::string schema);

  // Makes them the store's owner's, gives each table a replica identity, and grants the rights that a role
  // has on all earlier tables. Call it when the catalog lists them. It fails for a role that may not act for
  // the owner, since the owner could not keep them in step with the mapping.
  void adopt() const;

 private:
  Connection& connection_;
  std::string schema_;
  std::string relations_;  // that were there before, as arrays of oids
  std::string functions_;
};

// For a right that was lacking when tables or views had to be made or changed.
DatabaseError only_for_owners(const DatabaseError& cause);

}  // namespace roost
