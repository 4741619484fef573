#include "pgext/bridge/rights.h"

// clang-format off
#include <postgres.h>
// clang-format on
#include <utils/inval.h>
#include <utils/syscache.h>

static uint64_t changes = 0;

// Its grants, owner and row policies are a part of it.
static void note_table(Datum unused pg_attribute_unused(), Oid table pg_attribute_unused()) { ++changes; }

static void note_entry(Datum unused pg_attribute_unused(), int cache pg_attribute_unused(),
                       uint32 hash pg_attribute_unused()) {
  ++changes;
}

void watch_rights(void) {
  CacheRegisterRelcacheCallback(note_table, 0);
  const int caches[] = {AUTHOID, AUTHMEMROLEMEM, NAMESPACEOID, PROCOID};
  for (size_t at = 0; at < lengthof(caches); ++at) CacheRegisterSyscacheCallback(caches[at], note_entry, 0);
}

uint64_t rights_version(void) { return changes; }
