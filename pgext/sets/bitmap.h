// Sets of 64-bit ids on top of CRoaring, with no need of PostgreSQL.
#pragma once

#include <roaring/roaring.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// Sets of ids from 0 to 2^63 - 1. Nothing in this folder knows PostgreSQL, so nothing here can jump.
// A function that returns false has run out of memory, and leaves its target fit only to be released.

// CRoaring holds 32 bits, so each value of the upper half has a bitmap of its own. None is empty.
typedef struct BitmapPart {
  uint32_t high;
  roaring_bitmap_t* low;
} BitmapPart;

typedef struct Bitmap {
  int references;
  size_t part_count;
  BitmapPart* parts;  // in rising order
} Bitmap;

// Empty, with one reference. NULL if memory is short.
Bitmap* bitmap_new(void);
void bitmap_release(Bitmap* bitmap);

// These three fill a target that is empty.
bool bitmap_from_sorted(Bitmap* target, const int64_t* ids, size_t count);
bool bitmap_and(Bitmap* target, const Bitmap* left, const Bitmap* right);
bool bitmap_and_not(Bitmap* target, const Bitmap* left, const Bitmap* right);

bool bitmap_add_all(Bitmap* target, const Bitmap* more);

// Picks the smallest form for each container.
void bitmap_compact(Bitmap* bitmap);

int64_t bitmap_cardinality(const Bitmap* bitmap);
bool bitmap_contains(const Bitmap* bitmap, int64_t id);
bool bitmap_equals(const Bitmap* left, const Bitmap* right);

// Goes through the ids in rising order. It owns nothing.
typedef struct BitmapCursor {
  const Bitmap* bitmap;
  size_t parts_begun;
  roaring_uint32_iterator_t low;
} BitmapCursor;

void bitmap_begin(BitmapCursor* cursor, const Bitmap* bitmap);
bool bitmap_next(BitmapCursor* cursor, int64_t* id);

#ifdef __cplusplus
}
#endif
