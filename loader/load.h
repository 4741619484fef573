#pragma once

#include "core/pg/store_address.h"
#include "loader/load_options.h"
#include "loader/load_summary.h"
#include "loader/progress.h"

namespace roost {

// Loads the inputs, creating the store if there is none. When it returns, the data is durable,
// indexed and analysed. After any failure, the same call resumes.
LoadSummary load(const StoreAddress& address, const LoadOptions& options, Progress& progress);

}  // namespace roost
