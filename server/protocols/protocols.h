// The routes of the SPARQL 1.1 Protocol and of the Graph Store HTTP Protocol.
#pragma once

#include <string>

#include "server/requests/site.h"

namespace roost::server {

void handle_sparql(Site& site, http::Exchange& exchange);
void handle_graph_store(Site& site, http::Exchange& exchange);

// Returns the IRI. Throws Error unless it can name a graph.
std::string graph_named(const std::string& iri);

}  // namespace roost::server
