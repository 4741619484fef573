// SPARQL queries that are kept as SQL views, and compiled anew when the tables change.
#pragma once

#include <string>

#include "core/pg/connection.h"
#include "query/compile/pipeline.h"
#include "query/syntax/parser.h"

namespace roost {

struct ViewDefinition {
  std::string name;
  std::string query;            // a SELECT
  sparql::ParseOptions syntax;  // the store's prefixes are added
  sparql::QueryOptions options;
};

// Creates the view in the store's schema, or replaces one that was saved before, and commits. Returns its
// columns, as "name type, ...". The connection holds the WriterLock.
std::string save_view(Connection& connection, const std::string& schema, const sparql::Pipeline& pipeline,
                      const ViewDefinition& definition);

// As in LayoutObserver.
void release_saved_views(Connection& connection, const Mapping& current);
void adapt_saved_views(Connection& connection, const Mapping& next, const sparql::Pipeline& pipeline);

}  // namespace roost
