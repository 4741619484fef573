// Fetches documents and asks endpoints over HTTP, within limits of time and size.
#pragma once

#include <chrono>
#include <condition_variable>
#include <list>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "core/web/zones.h"

namespace roost::web {

inline constexpr int connections_to_a_host = 4;

struct Limits {
  double timeout_seconds = 30;                      // for each attempt
  double total_seconds = 0;                         // for all that one Fetcher does, unless zero
  std::size_t max_bytes = std::size_t{256} << 20U;  // of a body, once decompressed
  bool allow_private = false;                       // the Internet may lead to a private address
};

struct Request {
  std::string url;
  Zone origin = Zone::this_user;
  std::vector<std::string> headers;  // each "Name: value"
  std::optional<std::string> query;  // if set, it is posted as a form's field of that name
};

struct Response {
  long status = 0;
  std::string url;  // after redirects
  Zone zone = Zone::internet;
  std::map<std::string, std::string> headers;  // by their names in lower case
  std::string body;

  std::string header(const std::string& name) const;  // empty if absent
  std::string media_type() const;
  // Throws Error, with the start of the body if that is plain text, unless it is a whole document.
  void require_success() const;
};

// HTTP and HTTPS for any number of threads. It uses no proxy, behind which it could not tell zones apart.
class Fetcher {
 public:
  explicit Fetcher(const Limits& limits);

  const Limits& limits() const { return limits_; }

  // Follows redirects, and tries again where that may help. Throws Error, whose message lacks the URL.
  Response fetch(Request request);

 private:
  using Handle = std::shared_ptr<void>;

  Handle borrow(const std::string& host);
  void give_back(const std::string& host, Handle handle);
  Response fetch_with_retries(const Request& request);
  double seconds_left() const;

  Limits limits_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::mutex mutex_;
  std::condition_variable returned_;
  std::map<std::string, int> borrowed_;
  std::list<std::pair<std::string, Handle>> idle_;  // each with its connection, the last used first
};

}  // namespace roost::web
