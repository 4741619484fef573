// The last steps of a first load, which any writer may have to finish.
#pragma once

#include "loader/job/progress.h"
#include "loader/write/session_pool.h"

namespace roost {

// After the tables were filled: indexes, statistics and any pending inference. Leaves the store ready.
void finish_filling(StoreWriter& writer, const SessionPool& pool, Progress& progress);

// Makes any store ready for changes to single subjects.
void make_ready(StoreWriter& writer, unsigned jobs, Progress& progress);

}  // namespace roost
