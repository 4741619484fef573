// The writer for jobs that need a store to themselves.
#pragma once

#include <atomic>
#include <optional>
#include <string_view>
#include <vector>

#include "core/pg/store_address.h"
#include "loader/write/write_transaction.h"
#include "mapper/catalog/layout_observer.h"
#include "mapper/catalog/writer_lock.h"

namespace roost {

// It holds the writer's lock, works inside a transaction, and keeps the tables and the catalog in step with
// its mapping. If it commits once, updates wait for it. If in steps, it leaves the statements of a store that
// is ready to a SharedWriter.
class StoreWriter final : public WriteTransaction {
 public:
  enum class Commits : std::uint8_t { in_steps, once };

  // Creates the store if there is none, and clears away a first load that died while filling it.
  StoreWriter(Connection& connection, StoreAddress address, Commits commits, LayoutObserver& observer,
              const Notify& notify);

  const StoreAddress& address() const { return address_; }
  LayoutObserver& observer() const { return observer_; }
  bool commits_in_steps() const { return commits_ == Commits::in_steps; }

  void change_mapping(Mapping next) override;
  void read_mapping_again();
  void set_phase(StorePhase phase);

  // The only way to change the mapping's indexes.
  void change_indexes(std::vector<MappedIndex> indexes);

  // For a store with no data: changes the mapping, and leaves only its vocabulary in `map`.
  void install(Mapping next);

  void lock_out_readers();

  void commit_step();  // does nothing if the writer commits once
  void commit();       // the last thing to call
  void roll_back_step();
  std::uint64_t commit_count() const { return commit_count_; }

  void count_outside_commit() { ++commit_count_; }

 private:
  void migrate(Mapping next);

  StoreAddress address_;
  Commits commits_;
  LayoutObserver& observer_;
  std::optional<WriterLock> lock_;  // if it commits in steps
  std::optional<Transaction> transaction_;
  std::atomic<std::uint64_t> commit_count_ = 0;
};

}  // namespace roost
