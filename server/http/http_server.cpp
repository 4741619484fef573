// The only file that includes Boost.Beast, whose headers are slow to compile.
#include "server/http/http_server.h"

#include <fmt/core.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/eventfd.h>
#include <sys/socket.h>
#include <unistd.h>

#include <atomic>
#include <boost/beast/http/buffer_body.hpp>
#include <boost/beast/http/parser.hpp>
#include <chrono>
#include <cstring>
#include <list>
#include <thread>

#include "core/embedded/file_handle.h"
#include "core/interrupt.h"

namespace roost::http {
namespace {

namespace beast = boost::beast::http;
using Clock = std::chrono::steady_clock;

constexpr std::size_t held_back_bytes = 65'536;

struct ClientGone : Error {
  ClientGone() : Error("the client has gone") {}
};

Clock::time_point end_of_patience() { return Clock::now() + std::chrono::seconds(client_patience_seconds); }

// A connection, and what has come in and is not parsed yet.
struct Peer {
  int socket = -1;
  std::string input;

  bool is_ready(short events, Clock::time_point deadline) const {
    pollfd watched{socket, events};
    const auto wait = std::chrono::duration_cast<std::chrono::milliseconds>(deadline - Clock::now());
    return poll(&watched, 1, static_cast<int>(std::max<std::int64_t>(0, wait.count()))) > 0;
  }

  bool receive(Clock::time_point deadline) {
    std::array<char, 65'536> bytes;
    const ssize_t size = is_ready(POLLIN, deadline) ? recv(socket, bytes.data(), bytes.size(), 0) : 0;
    if (size > 0) input.append(bytes.data(), size);
    return size > 0;
  }

  void send_all(std::string_view bytes) const {
    while (!bytes.empty()) {
      const ssize_t size = send(socket, bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
      if (size < 0 && (errno != EAGAIN || !is_ready(POLLOUT, end_of_patience()))) throw ClientGone();
      bytes.remove_prefix(std::max<ssize_t>(size, 0));
    }
  }
};

class SocketExchange : public Exchange {
 public:
  explicit SocketExchange(Peer& peer) : peer_(peer) {
    parser_.header_limit(longest_header);
    parser_.body_limit(std::numeric_limits<std::uint64_t>::max());
  }

  // Returns whether the connection can take another.
  bool run(const Handler& handler) {
    try {
      for (const Clock::time_point deadline = end_of_patience(); !parser_.is_header_done();)
        parse_more(deadline);
      normalize_head();
      handler(*this);
    } catch (const ClientGone&) {
      return false;
    } catch (const std::exception& error) {
      if (begun_) return break_off();
      const auto* refusal = dynamic_cast<const Refusal*>(&error);
      status = refusal != nullptr ? refusal->status() : 500;
      headers.erase("Content-Disposition");
      headers["Content-Type"] = "text/plain; charset=utf-8";
      held_ = std::string(error.what()) + '\n';
    }
    send_held(true);
    return stays_open();
  }

  std::string_view method() const override { return plain(parser_.get().method_string()); }
  std::string_view target() const override { return plain(parser_.get().target()); }

  std::optional<std::string_view> header(std::string_view name) const override {
    const auto found = parser_.get().find({name.data(), name.size()});
    return found != parser_.get().end() ? std::optional(plain(found->value())) : std::nullopt;
  }

  void read_body(std::uint64_t limit, const std::function<void(std::string_view)>& consume) override {
    const auto refuse_size = [&] {
      throw Refusal(413, fmt::format("the body is larger than this server's limit of {} bytes", limit));
    };
    if (parser_.content_length().value_or(0) > limit) refuse_size();
    if (header("Expect") && !parser_.is_done()) peer_.send_all("HTTP/1.1 100 Continue\r\n\r\n");
    std::string piece(
        parser_.is_done()
            ? 0
            : std::min<std::uint64_t>(held_back_bytes, parser_.content_length().value_or(held_back_bytes)),
        '\0');
    for (std::uint64_t total = 0; !parser_.is_done();) {
      parser_.get().body() = {piece.data(), piece.size()};
      parse_more(end_of_patience());
      const std::size_t size = piece.size() - parser_.get().body().size;
      if ((total += size) > limit) refuse_size();
      consume({piece.data(), size});
    }
  }

  bool client_has_left() const override { return peer_.is_ready(POLLRDHUP, {}); }

  void write(std::string_view bytes) override {
    held_ += bytes;
    if (held_.size() >= held_back_bytes) send_held(false);
  }

  bool has_begun() const override { return begun_; }
  void discard() override { held_.clear(); }

 private:
  static std::string_view plain(boost::beast::string_view text) { return {text.data(), text.size()}; }

  // By RFC 9112, an absolute target overrides Host. By RFC 9110, several lines of a list are one.
  void normalize_head() {
    auto& request = parser_.get();
    const std::string target(this->target());
    if (const std::size_t scheme = target.find("://");
        !target.starts_with('/') && scheme != std::string::npos) {
      const std::size_t path = std::min(target.find_first_of("/?", scheme + 3), target.size());
      request.set(beast::field::host, target.substr(scheme + 3, path - scheme - 3));
      request.target((target.compare(path, 1, "/") == 0 ? "" : "/") + target.substr(path));
    }
    if (request.count(beast::field::accept) < 2) return;
    std::string accepted;
    for (auto [line, end] = request.equal_range(beast::field::accept); line != end; ++line)
      accepted.append(accepted.empty() ? "" : ", ").append(plain(line->value()));
    request.set(beast::field::accept, accepted);
  }

  void parse_more(Clock::time_point deadline) {
    boost::beast::error_code problem = beast::error::need_more;
    if (!peer_.input.empty()) peer_.input.erase(0, parser_.put(boost::asio::buffer(peer_.input), problem));
    const bool is_endless = problem == beast::error::need_more && peer_.input.size() > longest_header;
    if (problem == beast::error::header_limit || is_endless)
      throw Refusal(431,
                    fmt::format("the URL and headers are longer than {} bytes; use POST", longest_header));
    if (problem == beast::error::need_more && !peer_.receive(deadline)) throw ClientGone();
    if (problem && problem != beast::error::need_more && problem != beast::error::need_buffer)
      throw Refusal(400, "this is not valid HTTP: " + problem.message());
  }

  bool is_http_1_1() const { return parser_.get().version() == 11; }
  bool stays_open() const { return parser_.is_done() && parser_.keep_alive() && is_http_1_1(); }

  void send_held(bool is_last) {
    std::string bytes;
    if (!std::exchange(begun_, true)) {
      chunked_ = !is_last && is_http_1_1();
      bytes = fmt::format("HTTP/1.1 {} {}\r\n", status,
                          plain(beast::obsolete_reason(beast::int_to_status(status))));
      if (chunked_) headers["Transfer-Encoding"] = "chunked";
      if (is_last && status != 204) headers["Content-Length"] = std::to_string(held_.size());
      if (!stays_open()) headers["Connection"] = "close";
      for (const auto& [name, value] : headers) {
        if (value.find_first_of("\r\n") == std::string::npos)
          bytes.append(name).append(": ").append(value).append("\r\n");
      }
      bytes += "\r\n";
    }
    if (method() != "HEAD") {
      if (chunked_ && !held_.empty()) bytes += fmt::format("{:x}\r\n", held_.size());
      bytes += held_;
      if (chunked_ && !held_.empty()) bytes += "\r\n";
      if (chunked_ && is_last) bytes += "0\r\n\r\n";
    }
    held_.clear();
    peer_.send_all(bytes);
  }

  // Without chunks, only a reset tells the client that the end is none.
  bool break_off() {
    send_held(false);
    const linger reset{1, 0};
    if (!chunked_) setsockopt(peer_.socket, SOL_SOCKET, SO_LINGER, &reset, sizeof reset);
    if (!chunked_) throw ClientGone();
    return false;
  }

  Peer& peer_;
  beast::request_parser<beast::buffer_body> parser_;
  std::string held_;
  bool begun_ = false;
  bool chunked_ = false;
};

void converse(int socket, const Handler& handler) {
  Peer peer{socket};
  try {
    while (SocketExchange(peer).run(handler)) {
    }
    // Closing with input unread would reset the connection, and the client might lose the response.
    shutdown(socket, SHUT_WR);
    for (const auto deadline = Clock::now() + std::chrono::seconds(2);
         Clock::now() < deadline && peer.receive(deadline);)
      peer.input.clear();
  } catch (const std::exception&) {
    // There is nobody left to tell.
  }
}

// Its socket stays open until the thread is joined, so that shutting it down cannot hit another.
struct Conversation {
  Conversation(int accepted, const Handler& handler, int wake_up)
      : socket(accepted), thread([this, &handler, wake_up] {
          converse(socket, handler);
          is_over = true;
          eventfd_write(wake_up, 1);
        }) {}
  Conversation(const Conversation&) = delete;
  Conversation& operator=(const Conversation&) = delete;
  ~Conversation() {
    if (!is_over) shutdown(socket, SHUT_RDWR);
    thread.join();
    close(socket);
  }

  int socket;
  std::atomic<bool> is_over = false;
  std::thread thread;
};

}  // namespace

Listener::Listener(const std::string& host, int port) {
  const addrinfo hints{.ai_flags = AI_NUMERICHOST | AI_PASSIVE, .ai_socktype = SOCK_STREAM};
  addrinfo* found = nullptr;
  if (getaddrinfo(host == "localhost" ? "127.0.0.1" : host.c_str(), std::to_string(port).c_str(), &hints,
                  &found) != 0)
    throw UsageError(fmt::format("--host needs an IP address of this machine, not '{}'", host));
  const std::unique_ptr<addrinfo, decltype(&freeaddrinfo)> address(found, freeaddrinfo);
  socket_ = socket(found->ai_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
  const int on = 1;
  setsockopt(socket_, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
  setsockopt(socket_, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  if (bind(socket_, found->ai_addr, found->ai_addrlen) != 0 || listen(socket_, SOMAXCONN) != 0 ||
      getsockname(socket_, found->ai_addr, &found->ai_addrlen) != 0) {
    const std::string cause = std::generic_category().message(errno);
    close(socket_);
    throw UnavailableError(fmt::format(
        "cannot listen on {} port {}: {}. Choose another with --host or --port", host, port, cause));
  }
  const auto* v4 = reinterpret_cast<const sockaddr_in*>(found->ai_addr);
  const auto* v6 = reinterpret_cast<const sockaddr_in6*>(found->ai_addr);
  port_ = ntohs(found->ai_family == AF_INET ? v4->sin_port : v6->sin6_port);
  is_loopback_ = found->ai_family == AF_INET ? ntohl(v4->sin_addr.s_addr) >> 24U == 127
                                             : IN6_IS_ADDR_LOOPBACK(&v6->sin6_addr);
}

Listener::~Listener() { close(socket_); }

void Listener::serve(const Handler& handler, const std::stop_token& stop) const {
  const FileHandle wake_up(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK));
  std::list<Conversation> conversations;
  while (!stop.stop_requested()) {
    std::array<pollfd, 2> watched = {{{socket_, POLLIN}, {wake_up.descriptor(), POLLIN}}};
    poll(watched.data(), watched.size(), 100);
    throw_if_interrupted();
    eventfd_t ended = 0;
    if (eventfd_read(wake_up.descriptor(), &ended) == 0)
      conversations.remove_if([](const Conversation& conversation) { return conversation.is_over.load(); });
    const int accepted = accept4(socket_, nullptr, nullptr, SOCK_CLOEXEC);
    if (accepted < 0) continue;
    if (conversations.size() < most_connections) {
      conversations.emplace_back(accepted, handler, wake_up.descriptor());
      continue;
    }
    constexpr std::string_view busy =
        "HTTP/1.1 503 Service Unavailable\r\nRetry-After: 1\r\nContent-Length: 0\r\nConnection: "
        "close\r\n\r\n";
    send(accepted, busy.data(), busy.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
    close(accepted);
  }
}

}  // namespace roost::http
