// What a handler sees of HTTP.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "core/error.h"

namespace roost::http {

// Ends a request with this status, and the message as its body.
class Refusal : public Error {
 public:
  Refusal(int status, const std::string& message) : Error(message), status_(status) {}
  int status() const { return status_; }

 private:
  int status_;
};

// One request and its response.
class Exchange {
 public:
  virtual ~Exchange() = default;

  virtual std::string_view method() const = 0;
  virtual std::string_view target() const = 0;
  virtual std::optional<std::string_view> header(std::string_view name) const = 0;

  // Passes the body on in pieces. Throws Refusal if it is longer than `limit`, or breaks off.
  virtual void read_body(std::uint64_t limit, const std::function<void(std::string_view)>& consume) = 0;
  // Safe from any thread.
  virtual bool client_has_left() const = 0;

  int status = 200;
  std::map<std::string, std::string> headers;

  // The response is held back until it ends or grows large. Throws Error if the client does not take it.
  virtual void write(std::string_view bytes) = 0;
  virtual bool has_begun() const = 0;
  virtual void discard() = 0;  // what is held back

  void reply(std::string_view type, std::string_view body) {
    headers["Content-Type"] = type;
    write(body);
  }
};

}  // namespace roost::http
