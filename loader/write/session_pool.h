// Further sessions for one writer.
#pragma once

#include <vector>

#include "loader/write/store_writer.h"

namespace roost {

// Sessions that write side by side for a StoreWriter, each in transactions of its own. A writer
// that commits once, or that the server grants no more connections, has only its own session.
class SessionPool {
 public:
  SessionPool(StoreWriter& writer, std::size_t wanted);

  const std::vector<Connection>& sessions() const { return sessions_; }
  bool is_writers_own() const { return is_writers_own_; }

 private:
  std::vector<Connection> sessions_;
  bool is_writers_own_ = false;
};

}  // namespace roost
