// What all requests share, and how each reaches the store.
#pragma once

#include <filesystem>
#include <functional>

#include "server/requests/turns.h"
#include "store/store.h"

namespace roost::server {

struct Site {
  // If the session turns out lost before the response has begun, `work` runs again on a new one.
  void in_session(http::Exchange& exchange, const std::function<void(store::Session&)>& work);
  // The same, in one snapshot.
  void read(http::Exchange& exchange, const std::function<void(store::Reading&)>& work);
  // Answers with 204, unless `make` sets another status.
  void update(http::Exchange& exchange, const store::UpdateMaker& make);

  const Settings& settings;
  const store::Store& store;
  std::filesystem::path scratch;
  Turns turns{settings};
  Turns write_turns{settings};  // apart, since a writer may wait long for a lock
};

}  // namespace roost::server
