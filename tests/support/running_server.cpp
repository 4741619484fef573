#include "tests/support/running_server.h"

#include <curl/curl.h>

#include <memory>

#include "core/error.h"
#include "core/io/utf8.h"
#include "tests/support/waiting.h"

namespace roost::testing {
namespace {

std::vector<std::string> on_free_port(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), roost_program());
  arguments.insert(arguments.end(), {"--port", "0"});
  return arguments;
}

std::size_t keep_body(const char* bytes, std::size_t /*one*/, std::size_t count, void* response) {
  static_cast<HttpResponse*>(response)->body.append(bytes, count);
  return count;
}

std::size_t keep_header(const char* bytes, std::size_t /*one*/, std::size_t count, void* response) {
  const std::string_view line(bytes, count - 2);
  if (const std::size_t colon = line.find(": "); colon != std::string_view::npos)
    static_cast<HttpResponse*>(response)->headers[ascii_lower_case(line.substr(0, colon))] =
        line.substr(colon + 2);
  return count;
}

}  // namespace

std::string url_encoded(const std::string& text) {
  const std::unique_ptr<char, decltype(&curl_free)> escaped(
      curl_easy_escape(nullptr, text.data(), static_cast<int>(text.size())), curl_free);
  return escaped.get();
}

RunningServer::RunningServer(const std::vector<std::string>& arguments, const ProcessOptions& options)
    : process_(on_free_port(arguments), options) {
  const auto end_of_port = [&] { return process_.err_so_far().find("/\nSPARQL at"); };
  eventually([&] { return end_of_port() != std::string::npos || !process_.running(); });
  const std::string said = process_.err_so_far();
  if (end_of_port() == std::string::npos) throw Error("the server has not started: " + said);
  port_ = std::stoi(said.substr(said.rfind(':', end_of_port()) + 1));
}

std::string RunningServer::url(const std::string& target) const {
  return "http://127.0.0.1:" + std::to_string(port_) + target;
}

HttpResponse RunningServer::send(const HttpRequest& request) const {
  const std::unique_ptr<CURL, decltype(&curl_easy_cleanup)> handle(curl_easy_init(), curl_easy_cleanup);
  std::unique_ptr<curl_slist, decltype(&curl_slist_free_all)> headers(nullptr, curl_slist_free_all);
  for (const std::string& header : request.headers)
    headers.reset(curl_slist_append(headers.release(), header.c_str()));
  HttpResponse response;
  CURL* curl = handle.get();
  curl_easy_setopt(curl, CURLOPT_URL, url(request.target).c_str());
  curl_easy_setopt(curl, CURLOPT_PROXY, "");
  curl_easy_setopt(curl, CURLOPT_PATH_AS_IS, 1L);
  curl_easy_setopt(curl, CURLOPT_HTTPHEADER, headers.get());
  curl_easy_setopt(curl, CURLOPT_NOBODY, request.method == "HEAD" ? 1L : 0L);
  if (!request.method.empty()) curl_easy_setopt(curl, CURLOPT_CUSTOMREQUEST, request.method.c_str());
  if (request.body) {
    curl_easy_setopt(curl, CURLOPT_POSTFIELDS, request.body->data());
    curl_easy_setopt(curl, CURLOPT_POSTFIELDSIZE, static_cast<long>(request.body->size()));
  }
  curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, keep_body);
  curl_easy_setopt(curl, CURLOPT_WRITEDATA, &response);
  curl_easy_setopt(curl, CURLOPT_HEADERFUNCTION, keep_header);
  curl_easy_setopt(curl, CURLOPT_HEADERDATA, &response);
  response.is_whole = curl_easy_perform(curl) == CURLE_OK;
  curl_easy_getinfo(curl, CURLINFO_RESPONSE_CODE, &response.status);
  return response;
}

HttpResponse RunningServer::query(const std::string& text, const std::string& accept) const {
  return send({"/sparql", {"Content-Type: application/sparql-query", "Accept: " + accept}, text});
}

HttpResponse RunningServer::update(const std::string& text, std::vector<std::string> headers) const {
  headers.emplace_back("Content-Type: application/sparql-update");
  return send({"/sparql", std::move(headers), text});
}

}  // namespace roost::testing
