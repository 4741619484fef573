// Puts the compiler's passes together from those that indexes/ and linked/ offer.
#pragma once

#include <optional>

#include "linked/service/endpoints.h"
#include "query/compile/pipeline.h"

namespace roost::store {

// For queries that run at once. SQL that is kept, as a view's is, takes index_pipeline() alone.
sparql::Pipeline query_pipeline(const sparql::ServiceAccess& services,
                                std::optional<sparql::Pass> sources = std::nullopt);

}  // namespace roost::store
