#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "core/pg/store_address.h"
#include "query/service/endpoints.h"

namespace roost::server {

struct Settings {
  std::string host = "127.0.0.1";
  std::int64_t port = 7878;
  bool writable = false;
  std::string token;                      // if set, writing needs it
  std::vector<std::string> host_names;    // that clients may use, apart from IP addresses and localhost
  std::vector<std::string> origins;       // whose pages may call; * lets any read
  std::vector<std::string> load_folders;  // whose files LOAD may read
  sparql::ServiceAccess services;
  double timeout_seconds = 60;
  std::int64_t max_queries = 8;                    // at once
  std::size_t max_body = std::size_t{16} << 20U;   // of a query or an update
  std::size_t max_upload = std::size_t{4} << 30U;  // of RDF, which goes to a file
};

// Called again when the connection is lost, so that it may start the database.
using StoreOpener = std::function<StoreAddress()>;

// Serves until the process is interrupted. `on_ready` gets the URL.
void serve(const Settings& settings, const StoreOpener& open,
           const std::function<void(const std::string&)>& on_ready);

}  // namespace roost::server
