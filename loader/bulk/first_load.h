// The load into an empty store.
#pragma once

#include "loader/bulk/load_summary.h"
#include "loader/inputs/ledger.h"
#include "loader/job/progress.h"

namespace roost {

// Loads into an empty store: reads everything, lays out the tables to suit it, fills them, and then
// builds indexes and statistics. Nothing is written before all input has been read without fault.
LoadSummary first_load(StoreWriter& writer, const LoadOptions& options, Ledger& ledger, Progress& progress);

}  // namespace roost
