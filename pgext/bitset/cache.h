// A session's cache of the bitmaps of bitset indexes.
#pragma once

#include "pgext/bitset/value_table.h"

// What this session has read of bitset indexes. Each call checks the caller's rights, and that the snapshot
// sees the state of the table that was read. A result lasts until the next call.

void define_cache_setting(void);
size_t cache_budget(void);

// NULL if it has no bitmap.
Bitmap* cached_feature(Oid table, int64 predicate, const text* value);

const ValueTable* cached_value_table(Oid table, int64 predicate);
