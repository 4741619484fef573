// Lets one thread stop the work that another does on a store.
#pragma once

#include <mutex>
#include <optional>

#include "core/pg/connection.h"

namespace roost::store {

class Cancellation {
 public:
  // Call it again and again until the work has ended: between two statements, it has no effect on the next.
  void request();

  bool is_requested() {
    const std::lock_guard lock(mutex_);
    return requested_;
  }

  // While it lives, requests reach the connection. None is on its way afterwards, so the connection can go
  // to another borrower.
  class Watch {
   public:
    // With no cancellation, it does nothing.
    Watch(Cancellation* cancellation, const Connection& connection);
    Watch(const Watch&) = delete;
    Watch& operator=(const Watch&) = delete;
    ~Watch() { end(); }

    // Returns whether there was a request.
    bool end();

   private:
    Cancellation* cancellation_;
  };

 private:
  std::mutex mutex_;
  std::optional<Connection> connection_;
  bool requested_ = false;
};

}  // namespace roost::store
