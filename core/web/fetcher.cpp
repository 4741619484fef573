#include "core/web/fetcher.h"

#include <fmt/core.h>
#include <netdb.h>

#include <algorithm>
#include <array>
#include <thread>

#include "core/interrupt.h"
#include "core/io/printable.h"
#include "core/io/utf8.h"
#include "core/rdf/iri.h"
#include "core/web/curl_library.h"

namespace roost::web {
namespace {

constexpr int most_redirects = 10;
constexpr int most_attempts = 3;
constexpr std::size_t most_idle_handles = 32;
constexpr std::size_t most_header_bytes = 1 << 20;

// curl converts the host's name itself.
std::string as_uri(const std::string& iri) {
  const std::size_t path = iri.find_first_of("/?", iri.find("//") + 2);
  std::string uri = iri.substr(0, path);
  for (const unsigned char byte : iri.substr(uri.size()))
    uri += byte > ' ' && byte < 0x7F ? std::string(1, static_cast<char>(byte)) : fmt::format("%{:02X}", byte);
  return uri;
}

// One request, sent once.
class Transfer {
 public:
  Transfer(CURL* curl, const Request& request, const Limits& limits, double seconds)
      : request_(request), limits_(limits) {
    std::unique_ptr<curl_slist, decltype(&curl_slist_free_all)> headers(nullptr, libcurl().slist_free_all);
    for (const std::string& header : request.headers)
      headers.reset(libcurl().slist_append(headers.release(), header.c_str()));
    libcurl().easy_reset(curl);
    libcurl().easy_setopt(curl, CURLOPT_URL, as_uri(request.url).c_str());
    libcurl().easy_setopt(curl, CURLOPT_PROTOCOLS_STR, "http,https");
    libcurl().easy_setopt(curl, CURLOPT_PROXY, "");
    libcurl().easy_setopt(curl, CURLOPT_NOSIGNAL, 1L);
    libcurl().easy_setopt(curl, CURLOPT_USERAGENT, "Roost");
    libcurl().easy_setopt(curl, CURLOPT_ACCEPT_ENCODING, "");
    libcurl().easy_setopt(curl, CURLOPT_HTTPHEADER, headers.get());
    libcurl().easy_setopt(curl, CURLOPT_TIMEOUT_MS, static_cast<long>(std::clamp(seconds * 1000, 1.0, 1e9)));
    libcurl().easy_setopt(curl, CURLOPT_MAXFILESIZE_LARGE, static_cast<curl_off_t>(limits.max_bytes));
    if (request.query) {
      const std::unique_ptr<char, decltype(&curl_free)> escaped(
          libcurl().easy_escape(curl, request.query->data(), static_cast<int>(request.query->size())),
          libcurl().free);
      libcurl().easy_setopt(curl, CURLOPT_COPYPOSTFIELDS, fmt::format("query={}", escaped.get()).c_str());
    }
    set_callbacks(curl);
    std::array<char, CURL_ERROR_SIZE> detail{};
    libcurl().easy_setopt(curl, CURLOPT_ERRORBUFFER, detail.data());
    outcome_ = libcurl().easy_perform(curl);
    libcurl().easy_setopt(curl, CURLOPT_ERRORBUFFER, nullptr);
    libcurl().easy_getinfo(curl, CURLINFO_RESPONSE_CODE, &response.status);
    libcurl().easy_getinfo(curl, CURLINFO_RETRY_AFTER, &retry_after);
    response.url = request.url;
    if (outcome_ == CURLE_OK) return;
    if (outcome_ == CURLE_FILESIZE_EXCEEDED) refuse_size();
    if (outcome_ == CURLE_OPERATION_TIMEDOUT) {
      failure = fmt::format("it gave no whole answer in {:.3g} s; --fetch-timeout sets that limit", seconds);
      failure_kind = ErrorKind::timeout;
    }
    if (failure.empty()) failure = detail[0] != '\0' ? detail.data() : libcurl().easy_strerror(outcome_);
  }

  bool may_go_better() const {
    if (outcome_ == CURLE_OK)
      return response.status == 429 || (response.status >= 502 && response.status <= 504);
    return outcome_ == CURLE_GOT_NOTHING || outcome_ == CURLE_RECV_ERROR || outcome_ == CURLE_PARTIAL_FILE;
  }

  Response response;
  std::string failure;
  ErrorKind failure_kind = ErrorKind::unavailable;
  curl_off_t retry_after = 0;

 private:
  void set_callbacks(CURL* curl) {
    libcurl().easy_setopt(curl, CURLOPT_OPENSOCKETFUNCTION, open_socket);
    libcurl().easy_setopt(curl, CURLOPT_PREREQFUNCTION, before_request);
    libcurl().easy_setopt(curl, CURLOPT_HEADERFUNCTION, take_header);
    libcurl().easy_setopt(curl, CURLOPT_WRITEFUNCTION, take_body);
    libcurl().easy_setopt(curl, CURLOPT_XFERINFOFUNCTION, must_stop);
    libcurl().easy_setopt(curl, CURLOPT_NOPROGRESS, 0L);
    for (const CURLoption data :
         {CURLOPT_OPENSOCKETDATA, CURLOPT_PREREQDATA, CURLOPT_HEADERDATA, CURLOPT_WRITEDATA})
      libcurl().easy_setopt(curl, data, this);
  }

  bool admits(const std::string& address) {
    response.zone = zone_of_address(address);
    if (may_lead(request_.origin, response.zone, limits_.allow_private)) return true;
    failure =
        fmt::format("a public source leads to the private address {}; --allow-private permits that", address);
    failure_kind = ErrorKind::bad_input;
    return false;
  }

  void refuse_size() {
    failure = fmt::format("it is larger than {} bytes; --max-fetch sets that limit", limits_.max_bytes);
    failure_kind = ErrorKind::limit;
  }

  // The address is checked, and not the name, which may resolve to another each time.
  static curl_socket_t open_socket(Transfer* self, curlsocktype /*purpose*/, curl_sockaddr* peer) {
    std::array<char, NI_MAXHOST> address{};
    getnameinfo(&peer->addr, peer->addrlen, address.data(), address.size(), nullptr, 0, NI_NUMERICHOST);
    return self->admits(address.data()) ? socket(peer->family, peer->socktype | SOCK_CLOEXEC, peer->protocol)
                                        : CURL_SOCKET_BAD;
  }

  // A connection that is used again opens no socket.
  static int before_request(Transfer* self, char* address, char* /*own*/, int /*port*/, int /*own_port*/) {
    self->failure.clear();
    self->failure_kind = ErrorKind::unavailable;
    return self->admits(address) ? CURL_PREREQFUNC_OK : CURL_PREREQFUNC_ABORT;
  }

  static std::size_t take_header(const char* bytes, std::size_t /*one*/, std::size_t count, Transfer* self) {
    std::string line(bytes, count);
    line.erase(line.find_last_not_of(" \t\r\n") + 1);
    const std::size_t colon = line.find(':');
    if (colon != std::string::npos && line.find('\r') == std::string::npos && is_valid_utf8(line))
      self->response.headers[ascii_lower_case(line.substr(0, colon))] =
          line.substr(std::min(line.size(), line.find_first_not_of(" \t", colon + 1)));
    return (self->header_bytes_ += count) > most_header_bytes ? 0 : count;
  }

  static std::size_t take_body(const char* bytes, std::size_t /*one*/, std::size_t count, Transfer* self) {
    if (self->response.body.append(bytes, count).size() <= self->limits_.max_bytes) return count;
    self->refuse_size();
    return 0;
  }

  static int must_stop(void* /*data*/, curl_off_t /*size*/, curl_off_t /*got*/, curl_off_t /*to_send*/,
                       curl_off_t /*sent*/) {
    try {
      throw_if_interrupted();
      return 0;
    } catch (const Interrupted&) {
      return 1;
    }
  }

  const Request& request_;
  const Limits& limits_;
  CURLcode outcome_ = CURLE_OK;
  std::size_t header_bytes_ = 0;
};

void pause_for(double seconds) {
  const auto end = std::chrono::steady_clock::now() + std::chrono::duration<double>(seconds);
  for (; std::chrono::steady_clock::now() < end; throw_if_interrupted())
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
}

}  // namespace

std::string Response::header(const std::string& name) const {
  const auto found = headers.find(name);
  return found != headers.end() ? found->second : "";
}

std::string Response::media_type() const {
  const std::string type = header("content-type");
  return ascii_lower_case(type.substr(0, type.find_first_of("; ")));
}

void Response::require_success() const {
  if (status == 200 || status == 203) return;
  std::string message = fmt::format("it answered with HTTP status {}", status);
  if (media_type() == "text/plain" && !body.empty())
    append_printable(message += ": ", body.substr(0, std::min<std::size_t>(300, body.find_first_of("\r\n"))));
  throw UnavailableError(message);
}

Fetcher::Fetcher(const Limits& limits) : limits_(limits) {}

Fetcher::Handle Fetcher::borrow(const std::string& host) {
  const CurlLibrary& curl = libcurl();
  std::unique_lock lock(mutex_);
  returned_.wait(lock, [&] { return borrowed_[host] < connections_to_a_host; });
  ++borrowed_[host];
  const auto idle = std::ranges::find_if(idle_, [&](const auto& entry) { return entry.first == host; });
  if (idle == idle_.end()) return {curl.easy_init(), curl.easy_cleanup};
  Handle handle = idle->second;
  idle_.erase(idle);
  return handle;
}

void Fetcher::give_back(const std::string& host, Handle handle) {
  const std::lock_guard lock(mutex_);
  --borrowed_[host];
  idle_.emplace_front(host, std::move(handle));
  if (idle_.size() > most_idle_handles) idle_.pop_back();
  returned_.notify_all();
}

double Fetcher::seconds_left() const {
  const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start_;
  const double left = limits_.total_seconds - spent.count();
  if (limits_.total_seconds > 0 && left <= 0)
    throw TimeoutError(fmt::format("the query reached its timeout of {} s", limits_.total_seconds));
  return limits_.total_seconds > 0 ? std::min(left, limits_.timeout_seconds) : limits_.timeout_seconds;
}

// The handle stays borrowed during a pause, so that a busy host is not asked by others meanwhile.
Response Fetcher::fetch_with_retries(const Request& request) {
  const std::string host = host_of(request.url);
  const Handle handle = borrow(host);
  const Handle loan(nullptr, [&](void* /*nothing*/) { give_back(host, handle); });
  for (int attempt = 1;; ++attempt) {
    throw_if_interrupted();
    Transfer transfer(handle.get(), request, limits_, seconds_left());
    throw_if_interrupted();
    if (attempt == most_attempts || !transfer.may_go_better()) {
      if (!transfer.failure.empty()) throw ClassifiedError(transfer.failure_kind, transfer.failure);
      return std::move(transfer.response);
    }
    if (static_cast<double>(transfer.retry_after) > seconds_left())
      throw UnavailableError(
          fmt::format("it is busy, and asks to be left alone for {} s", transfer.retry_after));
    pause_for(std::max(static_cast<double>(transfer.retry_after), 0.1 * attempt * attempt));
  }
}

Response Fetcher::fetch(Request request) {
  for (int redirects = 0; redirects <= most_redirects; ++redirects) {
    if (!is_web_url(request.url)) {
      std::string message = redirects > 0 ? "it redirects to " : "it is ";
      append_printable(message, request.url);
      throw Error(message + ", and only http and https are fetched");
    }
    Response response = fetch_with_retries(request);
    if (response.status / 100 != 3 || response.status == 304 || response.header("location").empty())
      return response;
    request.url = resolve_iri(request.url, response.header("location"));
    request.origin = std::min(request.origin, response.zone);
    if (response.status == 303) request.query.reset();
  }
  throw LimitError(fmt::format("it redirects more than {} times", most_redirects));
}

}  // namespace roost::web
