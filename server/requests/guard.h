// Who may ask what.
#pragma once

#include "server/http/exchange.h"
#include "server/requests/settings.h"

// Each function throws http::Refusal.
namespace roost::server {

// Keeps other sites' pages from using the user's browser against the server, and sets the headers that every
// response has. Returns false if the request was a CORS preflight, which is then answered.
bool admit(http::Exchange& exchange, const Settings& settings);

void require_write_access(http::Exchange& exchange, const Settings& settings);

// For the source of a LOAD.
void require_loadable(const std::string& iri, const Settings& settings);

// "http://host:port", as the client has named the server.
std::string own_origin(const http::Exchange& exchange);

}  // namespace roost::server
