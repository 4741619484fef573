#include "server/requests/guard.h"

#include <arpa/inet.h>
#include <fmt/core.h>

#include <algorithm>

#include "core/io/utf8.h"
#include "core/rdf/iri.h"

namespace roost::server {
namespace {

using http::Refusal;

// Another site can point a name of its own at this server, but it cannot own an address.
bool is_own_host(std::string_view authority, const Settings& settings) {
  const bool bracketed = authority.starts_with('[');
  const std::size_t end =
      std::min(authority.size(), bracketed ? authority.find(']') + 1 : authority.find(':'));
  if (end == 0 || authority.find_first_not_of(":0123456789", end) != std::string_view::npos) return false;
  const std::string name =
      ascii_lower_case(bracketed ? authority.substr(1, end - 2) : authority.substr(0, end));
  in6_addr address{};
  return inet_pton(bracketed ? AF_INET6 : AF_INET, name.c_str(), &address) == 1 || name == "localhost" ||
         std::ranges::any_of(settings.host_names,
                             [&](const std::string& allowed) { return ascii_lower_case(allowed) == name; });
}

// Absent for a program, and for the server's own pages, also behind a proxy that adds TLS.
std::optional<std::string_view> foreign_origin(const http::Exchange& exchange) {
  const std::optional<std::string_view> origin = exchange.header("Origin");
  const std::string own = own_origin(exchange);
  return origin == own || origin == "https" + own.substr(4) ? std::nullopt : origin;
}

bool lists_origin(const Settings& settings, std::string_view origin) {
  return std::ranges::count(settings.origins, origin) > 0;
}

std::string base64_decoded(std::string_view text) {
  constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string bytes;
  unsigned bits = 0;
  unsigned count = 0;
  for (const char digit : text.substr(0, text.find_first_not_of(digits))) {
    bits = bits << 6U | static_cast<unsigned>(digits.find(digit));
    if ((count += 6) >= 8) bytes += static_cast<char>(bits >> (count -= 8));
  }
  return bytes;
}

// As a bearer token, or as the password of any user.
bool has_token(const http::Exchange& exchange, const std::string& token) {
  const std::string_view header = exchange.header("Authorization").value_or("");
  const std::string scheme = ascii_lower_case(header.substr(0, header.find(' ') + 1));
  std::string given(header.substr(scheme.size()));
  if (scheme == "basic ") {
    given = base64_decoded(given);
    given.erase(0, given.find(':') + 1);
  }
  unsigned difference = given.size() == token.size() ? 0 : 1;  // in the same time wherever it differs
  for (std::size_t at = 0; at < given.size(); ++at)
    difference |= static_cast<unsigned char>(given[at] ^ token[at % token.size()]);
  return difference == 0 && (scheme == "basic " || scheme == "bearer ");
}

}  // namespace

std::string own_origin(const http::Exchange& exchange) {
  return fmt::format("http://{}", exchange.header("Host").value_or("localhost"));
}

bool admit(http::Exchange& exchange, const Settings& settings) {
  exchange.headers = {{"Cache-Control", "no-store"},
                      {"Content-Security-Policy",
                       "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"},
                      {"Referrer-Policy", "same-origin"},
                      {"Vary", "Accept, Origin"},
                      {"X-Content-Type-Options", "nosniff"}};
  if (!is_own_host(exchange.header("Host").value_or("localhost"), settings))
    throw Refusal(
        403, "this server does not answer to that host name; its operator can allow one with --allow-host");
  const std::optional<std::string_view> origin = foreign_origin(exchange);
  const std::string_view site = exchange.header("Sec-Fetch-Site").value_or("none");
  const bool opens_workbench = exchange.method() == "GET" && exchange.target() == "/";
  const bool is_foreign = origin || (site != "none" && site != "same-origin" && !opens_workbench);
  if (is_foreign && !(origin && (lists_origin(settings, *origin) || lists_origin(settings, "*"))))
    throw Refusal(
        403, "pages of other sites may not use this server; its operator can allow one with --cors ORIGIN");
  if (origin) exchange.headers["Access-Control-Allow-Origin"] = *origin;
  if (!origin || exchange.method() != "OPTIONS") return true;
  exchange.status = 204;
  exchange.headers["Access-Control-Allow-Methods"] = "GET, HEAD, POST, PUT, DELETE";
  exchange.headers["Access-Control-Allow-Headers"] = "Accept, Authorization, Content-Type";
  return false;
}

void require_write_access(http::Exchange& exchange, const Settings& settings) {
  if (!settings.writable)
    throw Refusal(403, "this server is read-only; start it with --writable to change data");
  if (const auto origin = foreign_origin(exchange);
      origin && (*origin == "*" || !lists_origin(settings, *origin)))
    throw Refusal(403, "a page of another site may write only if --cors names its origin");
  if (settings.token.empty() || has_token(exchange, settings.token)) return;
  exchange.headers["WWW-Authenticate"] = "Bearer realm=\"roost\"";
  throw Refusal(401, "writing needs the server's token: send Authorization: Bearer TOKEN");
}

void require_loadable(const std::string& iri, const Settings& settings) {
  const std::optional<std::filesystem::path> local = local_path(iri);
  std::error_code unreadable;
  const std::string file = local ? std::filesystem::weakly_canonical(*local, unreadable).string() : "";
  const auto holds_it = [&](const std::string& folder) {
    return file.starts_with((std::filesystem::canonical(folder) / "").string());
  };
  if (std::ranges::none_of(settings.load_folders, holds_it))
    throw Refusal(
        403, "LOAD reads only the files of folders that the server's operator has named with --allow-load");
}

}  // namespace roost::server
