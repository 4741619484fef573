// The hook by which saved views and indexes follow the mapping.
#pragma once

#include "core/pg/connection.h"
#include "mapper/mapping.h"

namespace roost {

// Lets higher layers keep their database objects in step with the mapping. It is called inside the
// transaction that changes the mapping.
class LayoutObserver {
 public:
  virtual ~LayoutObserver() = default;

  // Tables or columns are about to be dropped: stop depending on them.
  virtual void release_tables(Connection& connection, const Mapping& current) = 0;

  // The mapping has changed in any way, and the tables have followed. An upgrade calls it too, so whatever
  // the observer has generated must be replaced if this program would generate it differently.
  virtual void mapping_changed(Connection& connection, const Mapping& next) = 0;
};

}  // namespace roost
