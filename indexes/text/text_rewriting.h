// Puts the hits of text indexes in the place of the searches in a query.
#pragma once

#include "query/compile/pass.h"

namespace roost::sparql {

// A required pass, which replaces text:query and bif:contains. It throws as hits_sql does.
Pass text_search_pass();

}  // namespace roost::sparql
