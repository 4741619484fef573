// Keeps the indexes of `roost index` in step with a change.
#pragma once

#include <span>
#include <vector>

#include "loader/holders/value.h"
#include "loader/write/write_transaction.h"

namespace roost {

// Tells the indexes of `roost index` which resources a change has touched. Without any, it is idle.
class IndexRefresh {
 public:
  explicit IndexRefresh(WriteTransaction& writer);

  // Of `values`, those that were stored nowhere are new.
  void note(ResourceId subject, std::span<const Value> values, std::span<const Value> removed);

  // Both are for when tables and mapping have changed. The first acts only if much is waiting.
  void catch_up();
  void finish();

 private:
  void note(ResourceId subject, const Value& value);

  WriteTransaction& writer_;
  bool is_needed_;
  ResourceId last_subject_ = 0;
  std::vector<ResourceId> ids_;
  std::vector<ResourceId> predicates_;  // for each id: 0 for a subject, and for an object what links to it
};

// The same for `facts`, a SELECT of subject, predicate and object.
void refresh_indexes(WriteTransaction& writer, const Sql& facts);

}  // namespace roost
