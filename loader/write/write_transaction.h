// A transaction that changes a store, as the code that writes statements, inferred facts and indexes sees it.
#pragma once

#include <any>
#include <functional>
#include <memory>

#include "core/pg/connection.h"
#include "loader/holders/tag_table.h"
#include "mapper/catalog/catalog.h"

namespace roost {

struct Placement;

// It is a StoreWriter's, which has the store to itself, or a SharedWriter's, which has not. The latter may be
// rolled back at any statement and run again, so work in it must change nothing but the database.
class WriteTransaction {
 public:
  WriteTransaction(const WriteTransaction&) = delete;
  WriteTransaction& operator=(const WriteTransaction&) = delete;
  virtual ~WriteTransaction();

  Connection& connection() { return connection_; }
  const Mapping& mapping() const { return catalog_.mapping; }
  StorePhase phase() const { return catalog_.phase; }
  TagTable& tags() { return tags_; }

  // It lasts until the mapping changes. Whoever lets its placer or profiler meet anything new must forget it.
  Placement& placement();
  void forget_placement();
  // For what inference works out from the mapping. It is emptied with the placement.
  std::any& cache() { return cache_; }

  // Changes tables, views and catalog, but moves no data. A SharedWriter does not return from a real change:
  // it makes that in a short transaction of its own, and then runs the work again.
  virtual void change_mapping(Mapping next) = 0;
  // False while something keeps the tables from being altered. Values that need a new column must then wait.
  virtual bool may_alter_tables() const { return true; }

  // Indexes and inferred facts are kept by one transaction at a time. From here to its end it is this one,
  // which sees all that the earlier ones did.
  virtual void take_turn();
  // After a statement that takes the turn only if an index needs it.
  virtual void may_have_taken_turn() {}

  // After waiting for a lock: makes sure that the mapping still describes all that the transaction can see.
  virtual void verify_mapping() {}

  // For work that changes statements without having read any. `look_up`, if set, enqueues statements whose
  // results may be older than the transaction.
  virtual void begin_blind_change(const std::function<void()>& look_up);

  // Writers find every row by a key, whatever the statistics say, with plans that are made once.
  void plan_for_keys();
  void plan_freely();

  // After a change to much of the data. The next commit of a store that is ready builds them anew.
  void outdate_indexes();

 protected:
  explicit WriteTransaction(Connection connection);
  void enqueue_building_of_stale_indexes();

  Connection connection_;
  Catalog catalog_;
  bool plans_for_keys_ = false;  // ends with each transaction

 private:
  TagTable tags_;
  std::unique_ptr<Placement> placement_;
  std::any cache_;
};

}  // namespace roost
