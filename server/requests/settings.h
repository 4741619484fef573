// What the operator of a server has chosen.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "linked/service/endpoints.h"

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

}  // namespace roost::server
