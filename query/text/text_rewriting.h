#pragma once

#include "query/engine.h"

namespace roost::sparql {

// The same query, with the hits of its text indexes in place of text:query and bif:contains.
// `for_later` is as in SearchScope.
Query with_text_search(Query query, const Mapping& mapping, const QueryOptions& options,
                       bool for_later = false);

}  // namespace roost::sparql
