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

// Creates the view in the store's schema, or replaces one that was saved before, in the transaction of the
// store's only writer. Returns its columns, as "name type, ...".
std::string save_view(Connection& connection, const Mapping& mapping, const sparql::Pipeline& pipeline,
                      const ViewDefinition& definition);

// As in LayoutObserver.
void release_saved_views(Connection& connection, const Mapping& current);
void adapt_saved_views(Connection& connection, const Mapping& next, const sparql::Pipeline& pipeline);

}  // namespace roost
