#pragma once

#include "query/engine.h"
#include "query/plan/store_layout.h"

namespace roost::sparql {

// The same query, ready to be planned: with its text searches, and with bitmaps.
Query with_indexes(Query query, const plan::StoreLayout& layout, const QueryOptions& options);

}  // namespace roost::sparql
