// Writes to a store side by side with other writers and with plain SQL, and retries its own conflicts.
#pragma once

#include <chrono>
#include <functional>
#include <string>
#include <utility>

#include "loader/write/write_transaction.h"
#include "mapper/catalog/layout_observer.h"
#include "mapper/storage/ddl/migration.h"

namespace roost {

struct SharedWork {
  // Updates are serializable among themselves. A load's steps read nothing that they have not locked, and are
  // too long to be run again whenever another writer has been quicker.
  bool is_serializable = true;
  // How long it tries to alter tables before it lets values wait in overflow.
  std::chrono::milliseconds patience{0};
  // Called between attempts. It may throw, to give up.
  std::function<void()> before_retry;
};

// It keeps the catalog and its prepared statements from one transaction to the next, and holds no lock in
// between. One thread at a time may use it.
class SharedWriter : public WriteTransaction {
 public:
  SharedWriter(Connection connection, std::string schema, LayoutObserver& observer);

  // Calls `work` in a transaction and commits it, as often as it takes. Returns false, with nothing done, if
  // the store must first be made, upgraded or filled, which takes a StoreWriter.
  bool run(const SharedWork& options, const std::function<void()>& work);

  // All three are as of the latest transaction.
  bool may_have_committed() const { return is_committing_; }
  bool sees_resumable_load() const { return sees_resumable_load_; }
  bool sees_postponed_values() const { return sees_postponed_values_; }

  // Whether, since it last returned true, this writer has filled a new table or run many transactions.
  bool take_reason_to_repack() { return std::exchange(has_reason_to_repack_, false); }
  // Now and then. It is left to chance, since a writer may last for only one update.
  static bool is_due_to_fold_counts();

  // Whether altering tables has not failed just now.
  bool may_try_altering() const;

  void change_mapping(Mapping next) override;
  bool may_alter_tables() const override { return may_alter_; }
  void take_turn() override;
  void may_have_taken_turn() override;
  void verify_mapping() override;
  void begin_blind_change(const std::function<void()>& look_up) override;

 private:
  // Whom a transaction keeps waiting from before its snapshot, so that they cannot make it fail.
  enum class Precedence : std::uint8_t { none, over_upkeep, over_writers };

  bool read_store();
  bool has_upkeep() const;
  void enqueue_begin(const Sql& isolation);
  void enqueue_start();
  void enqueue_verification();
  void attempt(const std::function<void()>& work);
  bool may_retry(const DatabaseError& error);
  bool is_own_key(const DatabaseError& error) const;
  bool try_growing(const Mapping& next, const Migration& migration);
  void index_new_columns(const Mapping& grown);

  std::string schema_;
  LayoutObserver& observer_;
  std::string stamp_;  // of the catalog that the mapping is from; empty if it must be read again
  std::uint64_t transactions_ = 0;
  bool has_reason_to_repack_ = false;
  std::chrono::steady_clock::time_point altering_failed_;

  // Of the run at hand.
  bool is_serializable_ = true;
  bool may_alter_ = true;
  bool may_take_precedence_ = true;
  Precedence precedence_ = Precedence::none;
  bool is_verified_ = false;
  bool has_turn_ = false;
  bool is_committing_ = false;
  int deadlocks_ = 0;  // of the work at hand
  bool sees_resumable_load_ = false;
  bool sees_postponed_values_ = false;
};

}  // namespace roost
