// The two ways to change a store, both of which upgrade it first.
#pragma once

#include "loader/write/store_writer.h"

namespace roost::store {

// The only maker of a StoreWriter. Saved views and indexes follow every change of its mapping.
class Writing {
 public:
  // Creates the store if there is none. `notify` hears of an upgrade, and of waiting for another writer.
  Writing(Connection connection, const StoreAddress& address,
          StoreWriter::Commits commits = StoreWriter::Commits::once, const Notify& notify = {});

  StoreWriter& writer() { return writer_; }

 private:
  Connection connection_;
  StoreWriter writer_;
};

// For what changes neither statements nor the mapping, and takes several transactions.
class Locking {
 public:
  Locking(Connection connection, const std::string& schema, const Notify& notify);

  Connection& connection() { return connection_; }

 private:
  Connection connection_;
  WriterLock lock_;
};

// These throw if there is no store, which a writer would create.
Connection connect_to_store(const StoreAddress& address);
Writing writing_to_existing(const StoreAddress& address, const Notify& notify);
Locking locking_existing(const StoreAddress& address, const Notify& notify);

// With no ontology and no data.
void create_if_missing(Connection& connection, const StoreAddress& address, const Notify& notify);

}  // namespace roost::store
