// A read-only connection to a store that serves one request after another.
#pragma once

#include <functional>

#include "loader/check/status.h"
#include "query/exec/session.h"
#include "store/read/reading.h"

namespace roost::store {

class Session {
 public:
  Session(Connection connection, std::string schema, const sparql::ServiceAccess& services);

  // Neither compiles nor plans a question that it has met before.
  void answer(const sparql::Question& question, const sparql::Session::SinkMaker& sink_for) {
    queries_.answer(question, sink_for);
  }
  // As of the last answer.
  bool has_unfinished_load() const { return !queries_.unfinished_note().empty(); }

  // In one snapshot.
  void read(const std::function<void(Reading&)>& work);

  bool has_graph(const sparql::GraphName& graph);
  StoreStatus status();

 private:
  friend class SessionPool;

  const sparql::ServiceAccess& services_;
  sparql::Session queries_;
};

}  // namespace roost::store
