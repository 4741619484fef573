#pragma once

#include <cstdint>

#include "loader/store_editor.h"
#include "query/algebra/update.h"
#include "query/service/services.h"

namespace roost::sparql {

// Statements that really changed, summed over the operations.
struct UpdateSummary {
  std::uint64_t added = 0;
  std::uint64_t removed = 0;
};

// Applies the operations in order, each to what the earlier ones left. `connection` is the editor's,
// and the caller commits. `options` and `services` are for the WHERE clauses.
UpdateSummary apply_update(const Update& update, StoreEditor& editor, Connection& connection,
                           const QueryOptions& options = {}, const ServiceAccess& services = {});

}  // namespace roost::sparql
