#include "pgext/bitmap/datum.h"

#include <utils/memutils.h>

PG_FUNCTION_INFO_V1(roost_bitmap_and);
Datum roost_bitmap_and(PG_FUNCTION_ARGS) {
  Bitmap* result = new_held_bitmap();
  require_memory(bitmap_and(result, PG_GETARG_BITMAP(0), PG_GETARG_BITMAP(1)));
  return datum_from_bitmap(result);
}

PG_FUNCTION_INFO_V1(roost_bitmap_or);
Datum roost_bitmap_or(PG_FUNCTION_ARGS) {
  Bitmap* result = new_held_bitmap();
  require_memory(bitmap_add_all(result, PG_GETARG_BITMAP(0)) && bitmap_add_all(result, PG_GETARG_BITMAP(1)));
  return datum_from_bitmap(result);
}

PG_FUNCTION_INFO_V1(roost_bitmap_and_not);
Datum roost_bitmap_and_not(PG_FUNCTION_ARGS) {
  Bitmap* result = new_held_bitmap();
  require_memory(bitmap_and_not(result, PG_GETARG_BITMAP(0), PG_GETARG_BITMAP(1)));
  return datum_from_bitmap(result);
}

PG_FUNCTION_INFO_V1(roost_bitmap_equals);
Datum roost_bitmap_equals(PG_FUNCTION_ARGS) {
  PG_RETURN_BOOL(bitmap_equals(PG_GETARG_BITMAP(0), PG_GETARG_BITMAP(1)));
}

PG_FUNCTION_INFO_V1(roost_bitmap_differs);
Datum roost_bitmap_differs(PG_FUNCTION_ARGS) {
  PG_RETURN_BOOL(!bitmap_equals(PG_GETARG_BITMAP(0), PG_GETARG_BITMAP(1)));
}

PG_FUNCTION_INFO_V1(roost_bitmap_cardinality);
Datum roost_bitmap_cardinality(PG_FUNCTION_ARGS) { PG_RETURN_INT64(bitmap_cardinality(PG_GETARG_BITMAP(0))); }

typedef struct LastBitmap {
  MemoryContext memory;
  struct varlena* stored;  // as it was passed: packed, compressed or a pointer to TOAST
  Bitmap* bitmap;
} LastBitmap;

// A test of membership mostly meets the same bitmap in every row, and need not read it each time.
static const Bitmap* repeated_bitmap(FmgrInfo* call, Datum datum) {
  const struct varlena* stored = (struct varlena*)DatumGetPointer(datum);
  if (VARATT_IS_EXTERNAL(stored) && !VARATT_IS_EXTERNAL_ONDISK(stored)) return bitmap_from_datum(datum);
  LastBitmap* last = call->fn_extra;
  if (last == NULL) {
    last = MemoryContextAllocZero(call->fn_mcxt, sizeof(LastBitmap));
    last->memory = AllocSetContextCreate(call->fn_mcxt, "roost last bitmap", ALLOCSET_SMALL_SIZES);
    call->fn_extra = last;
  }
  const size_t size = VARSIZE_ANY(stored);
  if (last->bitmap != NULL && VARSIZE_ANY(last->stored) == size && memcmp(last->stored, stored, size) == 0)
    return last->bitmap;
  last->bitmap = NULL;
  MemoryContextReset(last->memory);
  MemoryContext caller = MemoryContextSwitchTo(last->memory);
  last->stored = memcpy(palloc(size), stored, size);
  last->bitmap = bitmap_from_datum(datum);
  MemoryContextSwitchTo(caller);
  return last->bitmap;
}

PG_FUNCTION_INFO_V1(roost_bitmap_contains);
Datum roost_bitmap_contains(PG_FUNCTION_ARGS) {
  PG_RETURN_BOOL(bitmap_contains(repeated_bitmap(fcinfo->flinfo, PG_GETARG_DATUM(0)), PG_GETARG_INT64(1)));
}
