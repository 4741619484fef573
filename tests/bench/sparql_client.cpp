#include "tests/bench/sparql_client.h"

#include <curl/curl.h>

#include "core/error.h"

namespace roost::testing {
namespace {

std::size_t append_received(const char* bytes, std::size_t /*one*/, std::size_t count, void* body) {
  static_cast<std::string*>(body)->append(bytes, count);
  return count;
}

}  // namespace

SparqlClient::SparqlClient(std::string url)
    : url_(std::move(url)), handle_(curl_easy_init(), curl_easy_cleanup) {
  curl_easy_setopt(handle_.get(), CURLOPT_PROXY, "");
  curl_easy_setopt(handle_.get(), CURLOPT_WRITEFUNCTION, append_received);
}

std::string SparqlClient::csv(const std::string& query) {
  const std::unique_ptr<char, decltype(&curl_free)> escaped(
      curl_easy_escape(handle_.get(), query.data(), static_cast<int>(query.size())), curl_free);
  const std::string url = url_ + "&format=text%2Fcsv&query=" + escaped.get();
  std::string body;
  curl_easy_setopt(handle_.get(), CURLOPT_URL, url.c_str());
  curl_easy_setopt(handle_.get(), CURLOPT_WRITEDATA, &body);
  if (const CURLcode failure = curl_easy_perform(handle_.get()); failure != CURLE_OK)
    throw Error(url_ + ": " + curl_easy_strerror(failure));
  long status = 0;  // NOLINT(google-runtime-int): libcurl's type
  curl_easy_getinfo(handle_.get(), CURLINFO_RESPONSE_CODE, &status);
  if (status != 200) throw Error(url_ + ": " + body.substr(0, 500));
  return body;
}

}  // namespace roost::testing
