// The load into a store that holds data.
#pragma once

#include "loader/bulk/load_summary.h"
#include "loader/inputs/ledger.h"
#include "loader/job/progress.h"

namespace roost {

// Loads into a store that holds data. Each time the buffer is full, its least recently used holders are
// merged into the tables and committed with the ledger, while reading goes on.
LoadSummary later_load(StoreWriter& writer, const LoadOptions& options, Ledger& ledger, Progress& progress);

}  // namespace roost
