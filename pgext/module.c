#include "pgext/bitmap/unnest_order.h"
#include "pgext/bitset/cache.h"
#include "pgext/bridge/rights.h"
#include "pgext/own_writes.h"

PG_MODULE_MAGIC;

// NOLINTBEGIN(readability-identifier-naming): PostgreSQL calls it by this name.
PGDLLEXPORT void _PG_init(void);
void _PG_init(void) {
  define_cache_setting();
  declare_unnest_order();
  watch_parallel_queries();
  watch_rights();
}
// NOLINTEND(readability-identifier-naming)
