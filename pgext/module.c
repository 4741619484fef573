#include "pgext/bitset/cache.h"

PG_MODULE_MAGIC;

// NOLINTBEGIN(readability-identifier-naming): PostgreSQL calls it by this name.
PGDLLEXPORT void _PG_init(void);
void _PG_init(void) { define_cache_setting(); }
// NOLINTEND(readability-identifier-naming)
