#pragma once

#include <iostream>

#include "cli/store_options.h"
#include "mapper/catalog/snapshot.h"

namespace roost {

// A snapshot of the store for a command that only reads. Warns if a load has not finished.
struct StoreReading {
  explicit StoreReading(const StoreOptions& store)
      : connection(store.open().conninfo), snapshot(connection, store.schema) {
    if (!snapshot.unfinished_note().empty())
      std::cerr << "roost: warning: " << snapshot.unfinished_note() << '\n';
  }

  const Mapping& mapping() const { return snapshot.mapping(); }

  Connection connection;
  Snapshot snapshot;
};

}  // namespace roost
