// Keeps the indexes of `roost index` in step with a change.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "loader/holders/value.h"
#include "loader/write/write_transaction.h"

namespace roost {

// Tells the indexes of `roost index` which statements have come and gone. Without any, it is idle. It waits
// for no answer: what it enqueues goes with the transaction's next statement, or with its commit.
class IndexRefresh {
 public:
  explicit IndexRefresh(WriteTransaction& writer);

  // Of `values`, those that were stored nowhere are new.
  void note(ResourceId subject, std::span<const Value> values, std::span<const Value> removed);

  // If much is waiting, has the server keep it.
  void catch_up();
  // Brings the indexes up to date, once the tables have all of the change and all of it has been noted.
  void finish();

 private:
  void note(ResourceId subject, const Value& value, bool has_come);
  void send(const Sql& function);

  WriteTransaction& writer_;
  bool is_needed_;
  bool has_notes_ = false;
  std::vector<std::string> notes_;  // each a roost_triple
  std::size_t bytes_ = 0;
};

// Notes that `facts` may have come or gone, for the next IndexRefresh::finish or else for the commit. It is a
// SELECT of subject, predicate, object, lexical, datatype and lang. The caller must have the turn.
void refresh_indexes(WriteTransaction& writer, const Sql& facts, Parameters parameters);

// Runs a DELETE of rows of overflow that are in named graphs, and brings the indexes up to date.
void delete_from_named_graphs(WriteTransaction& writer, const Sql& deletion);

}  // namespace roost
