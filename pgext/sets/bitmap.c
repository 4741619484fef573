#include "pgext/sets/bitmap.h"

#include <stdlib.h>

Bitmap* bitmap_new(void) {
  Bitmap* bitmap = calloc(1, sizeof(Bitmap));
  if (bitmap != NULL) bitmap->references = 1;
  return bitmap;
}

void bitmap_release(Bitmap* bitmap) {
  if (bitmap == NULL || --bitmap->references > 0) return;
  for (size_t at = 0; at < bitmap->part_count; ++at) roaring_bitmap_free(bitmap->parts[at].low);
  free(bitmap->parts);
  free(bitmap);
}

static bool reserve_parts(Bitmap* bitmap, size_t count) {
  BitmapPart* parts = realloc(bitmap->parts, (count + 1) * sizeof(BitmapPart));
  if (parts != NULL) bitmap->parts = parts;
  return parts != NULL;
}

// Takes `low` over.
static bool append_part(Bitmap* bitmap, uint32_t high, roaring_bitmap_t* low) {
  if (low == NULL) return false;
  if (roaring_bitmap_is_empty(low)) {
    roaring_bitmap_free(low);
  } else {
    bitmap->parts[bitmap->part_count++] = (BitmapPart){high, low};
  }
  return true;
}

static int compare_high(const void* high, const void* part) {
  const uint32_t left = *(const uint32_t*)high;
  const uint32_t right = ((const BitmapPart*)part)->high;
  return (left > right) - (left < right);
}

static roaring_bitmap_t* find_part(const Bitmap* bitmap, uint32_t high) {
  if (bitmap->part_count == 0) return NULL;
  const BitmapPart* part =
      bsearch(&high, bitmap->parts, bitmap->part_count, sizeof(BitmapPart), compare_high);
  return part != NULL ? part->low : NULL;
}

static uint32_t high_half(int64_t id) { return (uint32_t)((uint64_t)id >> 32U); }

bool bitmap_from_sorted(Bitmap* target, const int64_t* ids, size_t count) {
  size_t parts = 1;
  for (size_t at = 1; at < count; ++at) parts += high_half(ids[at]) != high_half(ids[at - 1]);
  if (!reserve_parts(target, parts)) return false;
  for (size_t at = 0; at < count;) {
    const uint32_t high = high_half(ids[at]);
    roaring_bitmap_t* low = roaring_bitmap_create();
    for (; low != NULL && at < count && high_half(ids[at]) == high; ++at)
      roaring_bitmap_add(low, (uint32_t)ids[at]);
    if (!append_part(target, high, low)) return false;
  }
  return true;
}

bool bitmap_and(Bitmap* target, const Bitmap* left, const Bitmap* right) {
  if (!reserve_parts(target, left->part_count)) return false;
  for (size_t at = 0; at < left->part_count; ++at) {
    const BitmapPart part = left->parts[at];
    const roaring_bitmap_t* other = find_part(right, part.high);
    if (other != NULL && !append_part(target, part.high, roaring_bitmap_and(part.low, other))) return false;
  }
  return true;
}

bool bitmap_and_not(Bitmap* target, const Bitmap* left, const Bitmap* right) {
  if (!reserve_parts(target, left->part_count)) return false;
  for (size_t at = 0; at < left->part_count; ++at) {
    const BitmapPart part = left->parts[at];
    const roaring_bitmap_t* other = find_part(right, part.high);
    if (!append_part(target, part.high,
                     other != NULL ? roaring_bitmap_andnot(part.low, other) : roaring_bitmap_copy(part.low)))
      return false;
  }
  return true;
}

bool bitmap_add_all(Bitmap* target, const Bitmap* more) {
  Bitmap merged = {0};
  if (!reserve_parts(&merged, target->part_count + more->part_count)) return false;
  bool complete = true;
  size_t own = 0;
  for (size_t at = 0; complete && at < more->part_count; ++at) {
    const BitmapPart part = more->parts[at];
    while (own < target->part_count && target->parts[own].high < part.high)
      merged.parts[merged.part_count++] = target->parts[own++];
    if (own < target->part_count && target->parts[own].high == part.high) {
      roaring_bitmap_or_inplace(target->parts[own].low, part.low);
    } else {
      complete = append_part(&merged, part.high, roaring_bitmap_copy(part.low));
    }
  }
  while (own < target->part_count) merged.parts[merged.part_count++] = target->parts[own++];
  free(target->parts);
  target->parts = merged.parts;
  target->part_count = merged.part_count;
  return complete;
}

void bitmap_compact(Bitmap* bitmap) {
  for (size_t at = 0; at < bitmap->part_count; ++at) roaring_bitmap_run_optimize(bitmap->parts[at].low);
}

int64_t bitmap_cardinality(const Bitmap* bitmap) {
  uint64_t sum = 0;
  for (size_t at = 0; at < bitmap->part_count; ++at)
    sum += roaring_bitmap_get_cardinality(bitmap->parts[at].low);
  return (int64_t)sum;
}

bool bitmap_contains(const Bitmap* bitmap, int64_t id) {
  const roaring_bitmap_t* low = find_part(bitmap, high_half(id));
  return low != NULL && roaring_bitmap_contains(low, (uint32_t)id);
}

bool bitmap_equals(const Bitmap* left, const Bitmap* right) {
  if (left->part_count != right->part_count) return false;
  for (size_t at = 0; at < left->part_count; ++at) {
    if (left->parts[at].high != right->parts[at].high ||
        !roaring_bitmap_equals(left->parts[at].low, right->parts[at].low))
      return false;
  }
  return true;
}

void bitmap_begin(BitmapCursor* cursor, const Bitmap* bitmap) { *cursor = (BitmapCursor){.bitmap = bitmap}; }

bool bitmap_next(BitmapCursor* cursor, int64_t* id) {
  const Bitmap* bitmap = cursor->bitmap;
  if (!cursor->low.has_value) {
    if (cursor->parts_begun == bitmap->part_count) return false;
    roaring_init_iterator(bitmap->parts[cursor->parts_begun++].low, &cursor->low);
  }
  *id = (int64_t)((uint64_t)bitmap->parts[cursor->parts_begun - 1].high << 32U | cursor->low.current_value);
  roaring_advance_uint32_iterator(&cursor->low);
  return true;
}
