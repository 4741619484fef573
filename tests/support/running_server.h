// Runs the real server, and sends it requests.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tests/support/process.h"

namespace roost::testing {

struct HttpRequest {
  std::string target;
  std::vector<std::string> headers;  // each "Name: value"; "Name:" leaves out one that curl would add
  std::optional<std::string> body;
  std::string method;  // if empty, POST with a body and GET without
};

struct HttpResponse {
  long status = 0;
  std::map<std::string, std::string> headers;  // by their names in lower case
  std::string body;
  bool is_whole = false;
};

std::string url_encoded(const std::string& text);

// `roost serve` on a free port.
class RunningServer {
 public:
  // `arguments` start with "serve". Throws if it does not come up.
  explicit RunningServer(const std::vector<std::string>& arguments, const ProcessOptions& options = {});

  int port() const { return port_; }
  std::string url(const std::string& target = "") const;
  Process& process() { return process_; }

  HttpResponse send(const HttpRequest& request) const;
  HttpResponse query(const std::string& text, const std::string& accept = "text/csv") const;
  HttpResponse update(const std::string& text, std::vector<std::string> headers = {}) const;

 private:
  Process process_;
  int port_ = 0;
};

}  // namespace roost::testing
