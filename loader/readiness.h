#pragma once

#include "loader/progress.h"
#include "loader/store/session_pool.h"

namespace roost {

// After the tables were filled: indexes, statistics and any pending inference. Leaves the store ready.
void finish_filling(StoreWriter& writer, const SessionPool& pool, Progress& progress);

// Makes any store ready for changes to single subjects.
void make_ready(StoreWriter& writer, unsigned jobs, Progress& progress);

}  // namespace roost
