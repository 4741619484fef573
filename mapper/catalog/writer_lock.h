// The lock by which the writers of a store take turns.
#pragma once

#include <functional>
#include <string>

#include "core/pg/connection.h"

namespace roost {

using Notify = std::function<void(const std::string&)>;

// Makes a READ COMMITTED transaction the store's only writer, to its end. It waits for another writer to
// finish, and says so through `notify`, which may be empty.
void become_only_writer(Connection& connection, const std::string& schema, const Notify& notify);

// The same for a session, and so for work in several transactions. The server frees the lock if the session
// dies. Take it outside any transaction, so that what is read afterwards is current.
class WriterLock {
 public:
  // Throws UnavailableError behind a pooler in transaction mode.
  WriterLock(Connection& connection, const std::string& schema, const Notify& notify);
  WriterLock(const WriterLock&) = delete;
  WriterLock& operator=(const WriterLock&) = delete;
  ~WriterLock();

 private:
  Connection& connection_;
  Sql key_;
};

// Lets a further session write on behalf of the lock's holder. The next writer waits for it to end.
void join_writer(Connection& helper, const std::string& schema);

}  // namespace roost
