#pragma once

#include <optional>
#include <string>

#include "core/pg/connection.h"
#include "mapper/catalog/catalog.h"

namespace roost {

// The statements that begin a Snapshot.
std::string snapshot_sql(const std::string& schema);
std::vector<BatchStep> snapshot_steps(const std::string& schema);

// A read-only transaction in which the data and the mapping belong together.
class Snapshot {
 public:
  // Throws Error if the schema holds no store, or one of a newer format.
  Snapshot(Connection& connection, const std::string& schema);

  const Mapping& mapping() const { return catalog_.mapping; }
  StorePhase phase() const { return catalog_.phase; }

  // What to tell the user if a load has not finished, so that answers may be partial; else empty.
  const std::string& unfinished_note() const { return unfinished_note_; }

 private:
  std::optional<Transaction> transaction_;
  Catalog catalog_;
  std::string unfinished_note_;
};

}  // namespace roost
