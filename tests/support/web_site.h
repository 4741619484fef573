// A web server for tests.
#pragma once

#include <mutex>
#include <thread>
#include <vector>

#include "server/http/http_server.h"

namespace roost::testing {

// A web server on loopback, inside the test program. It answers 404 for what it has not been given.
class WebSite {
 public:
  WebSite();

  std::string url(const std::string& path) const;

  // With an ETag, and 304 for a client that has it.
  std::string publish(const std::string& path, std::string content, const std::string& type = "text/turtle");
  // Both return the URL.
  std::string handle(const std::string& path, http::Handler handler);

  // The paths that were asked for since the last call, sorted.
  std::vector<std::string> take_requests();

 private:
  void answer(http::Exchange& exchange);

  std::mutex mutex_;
  std::map<std::string, http::Handler, std::less<>> handlers_;
  std::vector<std::string> requests_;
  http::Listener listener_{"127.0.0.1", 0};
  std::jthread thread_;
};

// On a port of loopback where nothing listens.
std::string dead_url();

}  // namespace roost::testing
