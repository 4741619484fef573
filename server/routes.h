#pragma once

#include "query/algebra/update.h"
#include "server/http/fields.h"
#include "server/session_lender.h"
#include "server/workbench/load_job.h"

namespace roost::server {

// What all requests share.
struct Site {
  const Settings& settings;
  SessionLender sessions;
  std::string schema;
  std::filesystem::path scratch;
  LoadJob load;
};

// sparql_protocol.cpp
void handle_sparql(Site& site, http::Exchange& exchange);
// In one transaction. `update_for` gets the connection to look around in, and the store's prefixes.
void apply_update(Site& site, http::Exchange& exchange,
                  const std::function<sparql::Update(Connection&, const Mapping&)>& update_for);
std::string graph_named(const std::string& iri);

// graph_store.cpp
void handle_graph_store(Site& site, http::Exchange& exchange);

// workbench/. The first returns whether the path is a page's.
bool handle_page(http::Exchange& exchange);
void handle_rows(Site& site, http::Exchange& exchange);
void handle_facets(Site& site, http::Exchange& exchange);
void handle_layout(Site& site, http::Exchange& exchange);
void handle_counts(Site& site, http::Exchange& exchange);
void handle_schema(Site& site, http::Exchange& exchange);
void handle_upload(Site& site, http::Exchange& exchange);
void handle_load(Site& site, http::Exchange& exchange);

}  // namespace roost::server
