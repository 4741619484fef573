// A reader's consistent view of a store.
#pragma once

#include <optional>
#include <string>

#include "core/pg/connection.h"
#include "mapper/catalog/catalog.h"

namespace roost {

// The statements that begin a Snapshot.
Sql snapshot_sql(const std::string& schema);
std::vector<BatchStep> snapshot_steps(const std::string& schema);

// Makes a transaction wait for all snapshots to end, and keeps new ones out until it ends itself.
Sql lock_out_readers_sql(const std::string& schema);

// The error for a schema that holds no store.
NotFoundError missing_store(const std::string& schema);

// Whether a statement on `roost_store` failed for want of the table or its schema.
bool means_missing_store(const DatabaseError& error);

// A read-only transaction in which the data and the mapping belong together.
class Snapshot {
 public:
  // Throws NotFoundError if the schema holds no store, and ConflictError if one of a newer format.
  Snapshot(Connection& connection, const std::string& schema);

  const Mapping& mapping() const { return catalog_.mapping; }
  StorePhase phase() const { return catalog_.phase; }
  int format() const { return catalog_.format; }

  // What to tell the user if a load has not finished, so that answers may be partial; else empty.
  const std::string& unfinished_note() const { return unfinished_note_; }

 private:
  std::optional<Transaction> transaction_;
  Catalog catalog_;
  std::string unfinished_note_;
};

}  // namespace roost
