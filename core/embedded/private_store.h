// A store in a folder, with a server of its own.
#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "core/pg/store_address.h"

namespace roost {

// The folder of `--store`: a PostgreSQL that Roost creates, tunes, starts and stops.
// Any number of processes may call any of this at the same time.
class PrivateStore {
 public:
  explicit PrivateStore(std::filesystem::path folder) : folder_(std::move(folder)) {}

  // Starts the server if it is stopped. Throws Error if there is no store.
  StoreAddress open() const;

  // Also creates the store, in a folder that is missing or empty. `warn` hears if it gets no extension.
  using Warn = std::function<void(const std::string&)>;
  StoreAddress open_or_create(const Warn& warn = {}) const;

  // Returns whether the server was running. Throws Error if there is no store.
  bool stop() const;

 private:
  bool is_marked() const;
  bool is_complete() const;
  [[noreturn]] void report_absence() const;
  void mark_empty_folder() const;
  void create_cluster(const Warn& warn) const;
  StoreAddress address() const;

  std::filesystem::path folder_;
};

}  // namespace roost
