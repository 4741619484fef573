#include "cli/web_arguments.h"

#include "cli/notes.h"
#include "core/error.h"

namespace roost {

void declare_web_limits(Arguments& arguments, web::Limits& limits) {
  arguments.seconds("--fetch-timeout", limits.timeout_seconds,
                    "For each request to another server (default 30)");
  arguments.size("--max-fetch", limits.max_bytes, "Of each answer from another server (default 256M)");
  arguments.flag("--allow-private", limits.allow_private,
                 "Let a public server redirect or link to a private address");
}

void ServiceArguments::declare(Arguments& arguments, const std::string& service_help) {
  arguments.list("--service", "IRI[=URL]", services_, service_help);
  declare_web_limits(arguments, limits_);
}

sparql::ServiceAccess ServiceArguments::access(double total_seconds) const {
  sparql::ServiceAccess access{.allows_others = true, .limits = limits_, .notify = print_note};
  access.limits.total_seconds = total_seconds;
  for (const std::string& service : services_) {
    const std::size_t split = std::min(service.find("=http://"), service.find("=https://"));
    const std::string url = service.substr(split + 1);
    if (!web::is_web_url(url))
      throw UsageError("--service takes an http or https URL, or IRI=URL, and not '" + service + "'");
    access.urls[service.substr(0, split)] = url;
  }
  return access;
}

}  // namespace roost
