// Accepts connections and speaks HTTP/1.1.
#pragma once

#include <cstdint>
#include <functional>
#include <stop_token>
#include <string>

#include "server/http/exchange.h"

namespace roost::http {

inline constexpr int most_connections = 256;
inline constexpr std::uint32_t longest_header = 65'000;  // the request line included
inline constexpr int client_patience_seconds = 30;       // for a whole header, and for each read or write

// If it throws before its response has begun, a Refusal becomes the response, and anything else a 500.
// Later, the connection is broken off, so that no client takes the part for the whole.
using Handler = std::function<void(Exchange&)>;

// HTTP/1.1, with a thread for each connection.
class Listener {
 public:
  // Port 0 takes any that is free. Throws Error.
  Listener(const std::string& host, int port);
  Listener(const Listener&) = delete;
  Listener& operator=(const Listener&) = delete;
  ~Listener();

  int port() const { return port_; }
  bool is_loopback() const { return is_loopback_; }

  // Until it is stopped, or the process is interrupted.
  void serve(const Handler& handler, const std::stop_token& stop = {}) const;

 private:
  int socket_ = -1;
  int port_ = 0;
  bool is_loopback_ = false;
};

}  // namespace roost::http
