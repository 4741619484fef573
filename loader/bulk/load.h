// Loads files into a store.
#pragma once

#include "loader/bulk/load_summary.h"
#include "loader/job/load_options.h"
#include "loader/job/progress.h"
#include "loader/write/store_writer.h"

namespace roost {

// Loads the inputs, and commits the writer. When it returns, the data is durable,
// indexed and analysed. After any failure, the same call resumes.
LoadSummary load(StoreWriter& writer, const LoadOptions& options, Progress& progress);

}  // namespace roost
