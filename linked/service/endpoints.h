// Calls the SPARQL endpoints that SERVICE names, as far as the user allows.
#pragma once

#include <functional>
#include <map>

#include "core/web/fetcher.h"
#include "query/algebra/pattern.h"

namespace roost::sparql {

struct ServiceAccess {
  std::map<std::string, std::string> urls;  // of endpoints, by the IRIs that queries name them with
  bool allows_others = false;

  web::Limits limits;
  std::function<void(const std::string&)> notify;  // of a failure that SILENT hides
};

// The other side of a query's SERVICE clauses.
class Endpoints {
 public:
  // `data_origin` is the least trusted zone that the query's triples come from.
  Endpoints(const ServiceAccess& access, web::Zone data_origin)
      : access_(access), fetcher_(access.limits), least_trusted_(data_origin) {}

  // The service's solutions that agree with one of `bindings`, which are sent in batches. With no variables
  // in them, all. Throws Error, unless the service is SILENT.
  Values ask(const Service& service, const Term& endpoint, const Values& bindings);

 private:
  void ask_once(const Service& service, const Term& endpoint, const std::string& bindings, Values& solutions);

  const ServiceAccess& access_;
  web::Fetcher fetcher_;
  web::Zone least_trusted_;  // of all that may have named an endpoint
};

}  // namespace roost::sparql
