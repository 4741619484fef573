// The HTTP status of each error.
#pragma once

#include <exception>

#include "server/http/exchange.h"

namespace roost::server {

// For an error that is no Refusal yet. It tells the client to come back if that may help.
http::Refusal refusal_of(const std::exception& error, http::Exchange& exchange);

}  // namespace roost::server
