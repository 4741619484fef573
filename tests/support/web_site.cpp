#include "tests/support/web_site.h"

#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <utility>

namespace roost::testing {

WebSite::WebSite()
    : thread_([this](const std::stop_token& stop) {
        listener_.serve([this](http::Exchange& exchange) { answer(exchange); }, stop);
      }) {}

std::string WebSite::url(const std::string& path) const {
  return fmt::format("http://127.0.0.1:{}{}", listener_.port(), path);
}

std::string WebSite::publish(const std::string& path, std::string content, const std::string& type) {
  const std::string etag = fmt::format("\"{}\"", std::hash<std::string>()(content));
  return handle(path,
                [=, shared = std::make_shared<std::string>(std::move(content))](http::Exchange& exchange) {
                  exchange.headers["ETag"] = etag;
                  if (exchange.header("If-None-Match") != etag) return exchange.reply(type, *shared);
                  exchange.status = 304;
                });
}

std::string WebSite::handle(const std::string& path, http::Handler handler) {
  const std::lock_guard lock(mutex_);
  handlers_[path] = std::move(handler);
  return url(path);
}

std::vector<std::string> WebSite::take_requests() {
  const std::lock_guard lock(mutex_);
  std::ranges::sort(requests_);
  return std::exchange(requests_, {});
}

void WebSite::answer(http::Exchange& exchange) {
  std::unique_lock lock(mutex_);
  const auto found = handlers_.find(requests_.emplace_back(exchange.target()));
  if (found == handlers_.end()) throw http::Refusal(404, "no such document");
  const http::Handler handler = found->second;
  lock.unlock();
  handler(exchange);
}

std::string dead_url() {
  return fmt::format("http://127.0.0.1:{}/dead", http::Listener("127.0.0.1", 0).port());
}

}  // namespace roost::testing
