#include "server/requests/failures.h"

#include "core/pg/database_error.h"

namespace roost::server {
namespace {

int http_status_of(ErrorKind kind) {
  switch (kind) {
    // To a SPARQL client, 404 and 409 would speak of the endpoint, and not of what its request names.
    case ErrorKind::bad_input:
    case ErrorKind::not_found:
    case ErrorKind::conflict:
    case ErrorKind::limit:
      return 400;
    case ErrorKind::timeout:
      return 504;
    case ErrorKind::unavailable:
      return 503;
    case ErrorKind::internal:
      break;
  }
  return 500;
}

int http_status_of(const std::exception& error) {
  if (const auto* of_database = dynamic_cast<const DatabaseError*>(&error)) {
    const std::string& code = of_database->sqlstate();
    if (code == "25006" || code == "42501") return 403;  // the database forbids it, and will again
    if (code.starts_with("40")) return 503;              // it lost a race, and may win the next
  }
  return http_status_of(kind_of(error));
}

}  // namespace

http::Refusal refusal_of(const std::exception& error, http::Exchange& exchange) {
  const int status = http_status_of(error);
  if (status == 503) exchange.headers["Retry-After"] = "1";
  return {status, error.what()};
}

}  // namespace roost::server
