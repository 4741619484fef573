#include "pgext/bitset/cache.h"

#include <common/hashfn.h>
#include <limits.h>
#include <utils/guc.h>
#include <utils/hsearch.h>
#include <utils/memutils.h>

#include "pgext/bitset/stored_bitsets.h"

// With no value, all values of the predicate.
typedef struct EntryKey {
  int64 predicate;
  const text* value;
} EntryKey;

typedef struct Entry {
  EntryKey key;
  void* content;
} Entry;

typedef struct IndexCache {
  struct IndexCache* next;
  Oid table;
  MemoryContext memory;
  Stamp stamp;
  HTAB* entries;
  size_t bytes;
} IndexCache;

static int cache_kilobytes = 256 * 1024;
static IndexCache* caches = NULL;
static bool is_reading = false;

void define_cache_setting(void) {
  DefineCustomIntVariable("roost.cache_size", "The memory in which a session keeps bitsets, and again texts.",
                          NULL, &cache_kilobytes, cache_kilobytes, 0, MAX_KILOBYTES, PGC_USERSET, GUC_UNIT_KB,
                          NULL, NULL, NULL);
}

size_t cache_budget(void) { return (size_t)cache_kilobytes * 1024; }

static uint32 hash_key(const void* key, Size size pg_attribute_unused()) {
  const EntryKey* entry = key;
  const uint32 hash = hash_bytes_uint32((uint32)entry->predicate);
  if (entry->value == NULL) return hash;
  return hash ^
         hash_bytes((const unsigned char*)VARDATA_ANY(entry->value), (int)VARSIZE_ANY_EXHDR(entry->value));
}

static int keys_differ(const void* left_key, const void* right_key, Size size pg_attribute_unused()) {
  const EntryKey* left = left_key;
  const EntryKey* right = right_key;
  if (left->predicate != right->predicate) return 1;
  if (left->value == NULL || right->value == NULL) return left->value != right->value;
  return !same_text(left->value, right->value);
}

// After an error it goes with the current context. Only what is complete gets a lasting parent.
static MemoryContext tentative_memory(void) {
  return AllocSetContextCreate(CurrentMemoryContext, "roost bitsets", ALLOCSET_SMALL_SIZES);
}

static IndexCache* new_cache(Oid table) {
  MemoryContext memory = tentative_memory();
  MemoryContext caller = MemoryContextSwitchTo(memory);
  HASHCTL shape = {.keysize = sizeof(EntryKey),
                   .entrysize = sizeof(Entry),
                   .hash = hash_key,
                   .match = keys_differ,
                   .hcxt = memory};
  IndexCache* cache = palloc(sizeof(IndexCache));
  *cache = (IndexCache){.next = caches, .table = table, .memory = memory, .stamp = read_stamp(table)};
  cache->entries =
      hash_create("roost features", 64, &shape, HASH_ELEM | HASH_FUNCTION | HASH_COMPARE | HASH_CONTEXT);
  MemoryContextSwitchTo(caller);
  MemoryContextSetParent(memory, TopMemoryContext);
  caches = cache;
  return cache;
}

// Also forgets indexes that are outdated or beyond the budget, those used longest ago first.
static IndexCache* current_cache(Oid table) {
  IndexCache* found = NULL;
  size_t bytes = 0;
  for (IndexCache** link = &caches; *link != NULL;) {
    IndexCache* cache = *link;
    bytes += cache->bytes;
    const bool keep = bytes <= cache_budget() && (cache->table != table || is_current(table, &cache->stamp));
    if (keep && cache->table != table) {
      link = &cache->next;
      continue;
    }
    *link = cache->next;
    if (keep) {
      found = cache;
    } else {
      MemoryContextDelete(cache->memory);
    }
  }
  if (found == NULL) return new_cache(table);
  found->next = caches;
  caches = found;
  return found;
}

static void* find_or_read(Oid table, EntryKey key) {
  IndexCache* cache = current_cache(table);
  Entry* entry = hash_search(cache->entries, &key, HASH_FIND, NULL);
  if (entry != NULL) return entry->content;

  MemoryContext memory = tentative_memory();
  MemoryContext caller = MemoryContextSwitchTo(memory);
  void* content = NULL;
  if (key.value == NULL) {
    content = read_value_table(table, key.predicate);
  } else {
    key.value = DatumGetTextPCopy(PointerGetDatum(key.value));
    content = read_feature(table, key.predicate, key.value);
    if (content != NULL) cache->bytes += bitmap_serialized_size(content);
  }
  MemoryContextSwitchTo(caller);
  entry = hash_search(cache->entries, &key, HASH_ENTER, NULL);
  entry->content = content;
  MemoryContextSetParent(memory, cache->memory);
  cache->bytes += MemoryContextMemAllocated(memory, true);
  return content;
}

static void* look_up(Oid table, EntryKey key) {
  require_readable_bitsets(table);
  // Planning a read may run a function from one of the table's indexes, which must not change the cache.
  if (is_reading)
    ereport(ERROR, errcode(ERRCODE_OBJECT_IN_USE), errmsg("a bitset index is being read already"));
  void* volatile content = NULL;
  is_reading = true;
  PG_TRY();
  { content = find_or_read(table, key); }
  PG_FINALLY();
  { is_reading = false; }
  PG_END_TRY();
  return content;
}

Bitmap* cached_feature(Oid table, int64 predicate, const text* value) {
  return look_up(table, (EntryKey){predicate, value});
}

const ValueTable* cached_value_table(Oid table, int64 predicate) {
  return look_up(table, (EntryKey){predicate, NULL});
}
