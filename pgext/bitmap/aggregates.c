#include "pgext/bitmap/datum.h"

#include <utils/memutils.h>

// Ids wait in memory that PostgreSQL counts, so that it can spill many small groups to disk.
enum { fewest_waiting_ids = 4, most_waiting_ids = 16384 };

typedef struct Gathering {
  Bitmap* bitmap;
  int64* waiting;
  size_t count;
  size_t capacity;
} Gathering;

static MemoryContext aggregate_memory(FunctionCallInfo fcinfo) {
  MemoryContext memory = NULL;
  if (!AggCheckCallContext(fcinfo, &memory)) elog(ERROR, "a bitmap's aggregate was called as a function");
  return memory;
}

static Bitmap* new_state_bitmap(FunctionCallInfo fcinfo) {
  MemoryContext caller = MemoryContextSwitchTo(aggregate_memory(fcinfo));
  Bitmap* bitmap = new_held_bitmap();
  MemoryContextSwitchTo(caller);
  return bitmap;
}

PG_FUNCTION_INFO_V1(roost_gather_id);
Datum roost_gather_id(PG_FUNCTION_ARGS) {
  Gathering* state = PG_ARGISNULL(0) ? NULL : (Gathering*)PG_GETARG_POINTER(0);
  if (state == NULL) {
    state = MemoryContextAllocZero(aggregate_memory(fcinfo), sizeof(Gathering));
    state->capacity = fewest_waiting_ids;
    state->waiting = MemoryContextAlloc(aggregate_memory(fcinfo), state->capacity * sizeof(int64));
  }
  if (state->count == most_waiting_ids) {
    if (state->bitmap == NULL) state->bitmap = new_state_bitmap(fcinfo);
    require_memory(bitmap_add_all(state->bitmap, bitmap_of_ids(state->waiting, state->count)));
    state->count = 0;
  } else if (state->count == state->capacity) {
    state->capacity *= 2;
    state->waiting = repalloc(state->waiting, state->capacity * sizeof(int64));
  }
  if (!PG_ARGISNULL(1)) state->waiting[state->count++] = PG_GETARG_INT64(1);
  PG_RETURN_POINTER(state);
}

PG_FUNCTION_INFO_V1(roost_gathered_ids);
Datum roost_gathered_ids(PG_FUNCTION_ARGS) {
  if (PG_ARGISNULL(0)) return datum_from_bitmap(new_held_bitmap());
  const Gathering* state = (Gathering*)PG_GETARG_POINTER(0);
  Bitmap* result = bitmap_of_ids(state->waiting, state->count);
  if (state->bitmap != NULL) {
    require_memory(bitmap_add_all(result, state->bitmap));
    bitmap_compact(result);
  }
  return datum_from_bitmap(result);
}

PG_FUNCTION_INFO_V1(roost_gather_union);
Datum roost_gather_union(PG_FUNCTION_ARGS) {
  if (PG_ARGISNULL(0) && PG_ARGISNULL(1)) PG_RETURN_NULL();
  Bitmap* state = PG_ARGISNULL(0) ? new_state_bitmap(fcinfo) : (Bitmap*)PG_GETARG_POINTER(0);
  if (!PG_ARGISNULL(1)) require_memory(bitmap_add_all(state, PG_GETARG_BITMAP(1)));
  PG_RETURN_POINTER(state);
}

PG_FUNCTION_INFO_V1(roost_gather_intersection);
Datum roost_gather_intersection(PG_FUNCTION_ARGS) {
  if (PG_ARGISNULL(0) || PG_ARGISNULL(1)) return roost_gather_union(fcinfo);
  Bitmap* state = (Bitmap*)PG_GETARG_POINTER(0);
  Bitmap* next = new_held_bitmap();
  require_memory(bitmap_and(next, state, PG_GETARG_BITMAP(1)));
  const Bitmap outdated = *state;  // goes with the memory of this row
  *state = *next;
  *next = outdated;
  PG_RETURN_POINTER(state);
}

// A copy, since a window function goes on changing its state.
PG_FUNCTION_INFO_V1(roost_gathered_bitmap);
Datum roost_gathered_bitmap(PG_FUNCTION_ARGS) {
  Bitmap* result = new_held_bitmap();
  require_memory(bitmap_add_all(result, (Bitmap*)PG_GETARG_POINTER(0)));
  return datum_from_bitmap(result);
}
