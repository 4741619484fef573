// The session that may change the mapping of a store.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/pg/store_address.h"
#include "mapper/catalog/catalog.h"
#include "mapper/catalog/layout_observer.h"
#include "mapper/catalog/writer_lock.h"

namespace roost {

// An object of the user's keeps the tables from changing.
class DependencyError : public ConflictError {
 public:
  // `objects` names them, one a line.
  explicit DependencyError(std::string_view objects);
};

// The one session that may change a store. It works inside a transaction, and keeps the tables
// and the catalog in step with its mapping.
class StoreWriter {
 public:
  enum class Commits : std::uint8_t { in_steps, once };

  // Creates the store if there is none, and clears away a first load that died while filling it.
  StoreWriter(Connection& connection, StoreAddress address, Commits commits, LayoutObserver& observer,
              const Notify& notify);

  Connection& connection() { return connection_; }
  const StoreAddress& address() const { return address_; }
  const Mapping& mapping() const { return catalog_.mapping; }
  StorePhase phase() const { return catalog_.phase; }
  bool commits_in_steps() const { return commits_ == Commits::in_steps; }

  // Changes tables, views and catalog, but moves no data.
  void change_mapping(Mapping next);
  void set_phase(StorePhase phase);

  // The only way to change the mapping's indexes.
  void change_indexes(std::vector<MappedIndex> indexes);
  // After a change to much of the data. The next commit of a store that is ready builds them anew.
  void outdate_indexes();
  // Makes plain SQL that would change an index wait until the transaction ends.
  void take_index_turn();

  // For a store with no data: changes the mapping, and leaves only its vocabulary in `map`.
  void install(Mapping next);

  // Empties the tables that hold statements and resources.
  void empty_tables();
  void lock_out_readers();

  void commit_step();  // does nothing if the writer commits once
  void commit();       // the last thing to call
  void roll_back_step();
  std::uint64_t commit_count() const { return commit_count_; }

  ResourceId next_resource_id();

 private:
  void migrate(Mapping next);

  Connection& connection_;
  StoreAddress address_;
  Commits commits_;
  LayoutObserver& observer_;
  WriterLock lock_;
  std::optional<Transaction> transaction_;
  std::uint64_t commit_count_ = 0;
  Catalog catalog_;
};

// The ids that `map` has for the URIs, 0 for those it lacks.
std::vector<ResourceId> find_resources(Connection& connection, const Sql& map,
                                       const std::vector<std::string_view>& uris);

// The same, but those that it lacks get the next ids after its last, of which `on_new` is told.
std::vector<ResourceId> find_or_number_resources(
    StoreWriter& writer, const std::vector<std::string_view>& uris,
    const std::function<void(ResourceId, std::string_view)>& on_new);

}  // namespace roost
