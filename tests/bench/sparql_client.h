#pragma once

#include <memory>
#include <string>

namespace roost::testing {

// Asks a SPARQL endpoint on this machine for CSV, over one HTTP connection that it keeps open.
class SparqlClient {
 public:
  explicit SparqlClient(std::string url);
  std::string csv(const std::string& query);

 private:
  std::string url_;
  std::unique_ptr<void, void (*)(void*)> handle_;
};

}  // namespace roost::testing
