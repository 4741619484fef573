// Shows a transaction its own writes in the indexes, which get them only when it commits.
#pragma once

// clang-format off
#include <postgres.h>
// clang-format on
#include <fmgr.h>

// Calls `reader`, whose first argument is a table of an index. If the indexes are behind, it brings them up
// to date for this call and then undoes that, so that the transaction keeps no other writer waiting.
Datum read_with_own_writes(PGFunction reader, FunctionCallInfo fcinfo);

// A parallel query cannot do that, so none that calls a function runs in parallel while indexes are behind.
void watch_parallel_queries(void);
