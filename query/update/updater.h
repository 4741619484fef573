// Applies a SPARQL update to a store.
#pragma once

#include <cstdint>

#include "loader/edit/store_editor.h"
#include "query/algebra/update.h"
#include "query/compile/pipeline.h"

namespace roost::sparql {

// Statements that really changed, summed over the operations.
struct UpdateSummary {
  std::uint64_t added = 0;
  std::uint64_t removed = 0;
};

// Applies the operations in order, each to what the earlier ones left. `connection` is the editor's,
// and the caller commits. `pipeline` and `options` are for the WHERE clauses.
UpdateSummary apply_update(const Update& update, StoreEditor& editor, Connection& connection,
                           const Pipeline& pipeline, const QueryOptions& options = {});

}  // namespace roost::sparql
