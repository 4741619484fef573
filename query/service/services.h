#pragma once

#include "query/engine.h"
#include "query/service/endpoints.h"

namespace roost::sparql {

bool has_service(const Pattern& pattern);

// Calls the endpoints, and puts their solutions in the place of each SERVICE. It runs what a SERVICE is
// joined with to find the bindings to send, so the query must run in the same snapshot.
Query with_services(Query query, Connection& connection, const Mapping& mapping, const QueryOptions& options,
                    const ServiceAccess& access);

}  // namespace roost::sparql
