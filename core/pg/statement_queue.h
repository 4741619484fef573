// Statements that wait to be sent together, and the prepared ones that the server keeps for them.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/pg/connection.h"

namespace roost {

struct QueuedStatement {
  Sql sql;
  Parameters parameters;
  bool binary = false;  // the parameters
  Connection::OnRows on_rows;
};

class StatementQueue {
 public:
  // With `prepares`, a statement is parsed and planned only the first time that it is sent.
  StatementQueue(pg_conn* link, bool prepares) : link_(link), prepares_(prepares) {}

  void add(QueuedStatement statement) { waiting_.push_back(std::move(statement)); }
  bool empty() const { return waiting_.empty(); }
  void clear() { waiting_.clear(); }
  void forget_prepared() { must_forget_ = !names_.empty(); }

  // Sends all in one round trip, and then gives each its rows. `fail` must throw. It gets the result of the
  // first that failed, or null if the connection did.
  void flush(const std::function<void(const pg_result*)>& fail);

 private:
  // One message, and so one result.
  struct Request {
    const QueuedStatement* statement = nullptr;
    bool prepares = false;
  };

  bool send(const QueuedStatement& statement, std::vector<Request>& requests);

  pg_conn* link_;
  bool prepares_;
  bool must_forget_ = false;
  std::vector<QueuedStatement> waiting_;
  std::unordered_map<std::string, std::string> names_;  // by text
  std::uint64_t names_made_ = 0;
};

}  // namespace roost
