#pragma once

#include <string>

#include "core/pg/store_address.h"
#include "mapper/catalog/writer_lock.h"
#include "query/engine.h"
#include "query/syntax/parser.h"

namespace roost {

struct ViewDefinition {
  std::string name;
  std::string query;            // a SELECT
  sparql::ParseOptions syntax;  // the store's prefixes are added
  sparql::QueryOptions options;
};

// Creates the view in the store's schema, or replaces one that was saved before. Returns its columns, as
// "name type, ...". `notify` is told when it has to wait for another writer.
std::string save_view(const StoreAddress& address, const ViewDefinition& definition, const Notify& notify);

// As in LayoutObserver.
void release_saved_views(Connection& connection, const Mapping& current);
void adapt_saved_views(Connection& connection, const Mapping& next);

}  // namespace roost
