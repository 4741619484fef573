// Counts, for each value of a property, its ids within a bitmap.
#pragma once

#include "pgext/bitmap/datum.h"

// The bitmaps of all values of one property, arranged to count their ids within another bitmap.
typedef struct ValueTable {
  int value_count;
  text** values;
  size_t block_count;
  struct ValueBlock* blocks;  // by the key of their containers
} ValueTable;

typedef struct StoredBitmap {
  int value;
  const bytea* members;
} StoredBitmap;

// Fills in the blocks, in the current memory context. They keep nothing of `bitmaps`.
void arrange_value_table(ValueTable* table, const StoredBitmap* bitmaps, size_t count);

// Adds to `counts`, which has a place for each value.
void count_values_within(const ValueTable* table, const struct varlena* within, int64* counts);
