#include "tests/bench/sparql_client.h"

#include <curl/curl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>

#include <utility>

#include "core/error.h"

namespace roost::testing {
namespace {

// Virtuoso holds back a part of a response until the part before it is acknowledged. Linux would delay that
// by 40 ms, which is no measure of Virtuoso.
std::size_t acknowledge(const char* /*bytes*/, std::size_t /*one*/, std::size_t count, void* socket) {
  const int on = 1;
  setsockopt(*static_cast<int*>(socket), IPPROTO_TCP, TCP_QUICKACK, &on, sizeof on);
  return count;
}

int note_socket(void* socket, curl_socket_t descriptor, curlsocktype /*purpose*/) {
  *static_cast<int*>(socket) = descriptor;
  return CURL_SOCKOPT_OK;
}

}  // namespace

SparqlClient::SparqlClient(std::string url)
    : url_(std::move(url)), handle_(curl_easy_init(), curl_easy_cleanup) {
  curl_easy_setopt(handle_.get(), CURLOPT_PROXY, "");
  curl_easy_setopt(handle_.get(), CURLOPT_TIMEOUT, 60L);
  curl_easy_setopt(handle_.get(), CURLOPT_SOCKOPTFUNCTION, note_socket);
  curl_easy_setopt(handle_.get(), CURLOPT_SOCKOPTDATA, &socket_);
  curl_easy_setopt(handle_.get(), CURLOPT_HEADERFUNCTION, acknowledge);
  curl_easy_setopt(handle_.get(), CURLOPT_HEADERDATA, &socket_);
  curl_easy_setopt(handle_.get(), CURLOPT_WRITEFUNCTION, receive);
  curl_easy_setopt(handle_.get(), CURLOPT_WRITEDATA, this);
}

std::size_t SparqlClient::receive(const char* bytes, std::size_t one, std::size_t count, void* client) {
  auto* self = static_cast<SparqlClient*>(client);
  self->body_.append(bytes, count);
  return acknowledge(bytes, one, count, &self->socket_);
}

std::string SparqlClient::escaped(const std::string& text) const {
  const std::unique_ptr<char, decltype(&curl_free)> result(
      curl_easy_escape(handle_.get(), text.data(), static_cast<int>(text.size())), curl_free);
  return result.get();
}

std::string SparqlClient::ask(const std::string& query, const std::string& media_type) {
  const std::string url =
      url_ + "&format=" + escaped(media_type) + "&query=" + escaped(query + "\n#" + std::to_string(++asked_));
  curl_easy_setopt(handle_.get(), CURLOPT_HTTPGET, 1L);
  curl_easy_setopt(handle_.get(), CURLOPT_URL, url.c_str());
  return perform();
}

void SparqlClient::update(const std::string& request) {
  curl_easy_setopt(handle_.get(), CURLOPT_URL, url_.c_str());
  curl_easy_setopt(handle_.get(), CURLOPT_COPYPOSTFIELDS, ("update=" + escaped(request)).c_str());
  perform();
}

std::string SparqlClient::perform() {
  if (const CURLcode failure = curl_easy_perform(handle_.get()); failure != CURLE_OK)
    throw Error(url_ + ": " + curl_easy_strerror(failure));
  long status = 0;
  curl_easy_getinfo(handle_.get(), CURLINFO_RESPONSE_CODE, &status);
  if (status >= 300) throw Error(url_ + ": " + std::exchange(body_, {}).substr(0, 500));
  return std::exchange(body_, {});
}

}  // namespace roost::testing
