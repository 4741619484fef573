// The routes of the workbench: its pages, and the JSON that they ask for.
#pragma once

#include "server/requests/site.h"
#include "server/workbench/load_job.h"

namespace roost::server {

// Returns whether the path is a page's.
bool handle_page(http::Exchange& exchange);

void handle_rows(Site& site, http::Exchange& exchange);
void handle_facets(Site& site, http::Exchange& exchange);
void handle_layout(Site& site, http::Exchange& exchange);
void handle_counts(Site& site, http::Exchange& exchange);
void handle_schema(Site& site, http::Exchange& exchange);
void handle_upload(Site& site, LoadJob& load, http::Exchange& exchange);
void handle_load(Site& site, LoadJob& load, http::Exchange& exchange);

}  // namespace roost::server
