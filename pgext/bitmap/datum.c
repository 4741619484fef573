#include "pgext/bitmap/datum.h"

#include <miscadmin.h>
#include <utils/expandeddatum.h>
#include <utils/memutils.h>

typedef struct ExpandedBitmap {
  ExpandedObjectHeader header;
  Bitmap* bitmap;
} ExpandedBitmap;

void require_memory(bool succeeded) {
  if (!succeeded) ereport(ERROR, errcode(ERRCODE_OUT_OF_MEMORY), errmsg("out of memory for a bitmap"));
}

static void release_held(void* bitmap) { bitmap_release(bitmap); }

static MemoryContextCallback* new_holder(void) {
  MemoryContextCallback* holder = palloc0(sizeof(MemoryContextCallback));
  holder->func = release_held;
  MemoryContextRegisterResetCallback(CurrentMemoryContext, holder);
  return holder;
}

Bitmap* new_held_bitmap(void) {
  MemoryContextCallback* holder = new_holder();
  holder->arg = bitmap_new();
  require_memory(holder->arg != NULL);
  return holder->arg;
}

void hold_bitmap(Bitmap* bitmap) {
  new_holder()->arg = bitmap;
  ++bitmap->references;
}

#define ST_SORT sort_ids
#define ST_ELEMENT_TYPE int64
#define ST_COMPARE(a, b) ((*(a) > *(b)) - (*(a) < *(b)))
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include <lib/sort_template.h>

Bitmap* bitmap_of_ids(int64* ids, size_t count) {
  sort_ids(ids, count);
  if (count > 0 && ids[0] < 0) {
    ereport(ERROR, errcode(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE),
            errmsg("a bitmap cannot hold the negative id " INT64_FORMAT, ids[0]));
  }
  Bitmap* bitmap = new_held_bitmap();
  require_memory(bitmap_from_sorted(bitmap, ids, count));
  bitmap_compact(bitmap);
  return bitmap;
}

static Size flat_size(ExpandedObjectHeader* header) {
  const size_t size = VARHDRSZ + bitmap_serialized_size(((ExpandedBitmap*)header)->bitmap);
  if (size > MaxAllocSize)
    ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("a bitmap cannot be larger than 1 GB"));
  return size;
}

static void flatten(ExpandedObjectHeader* header, void* result, Size size) {
  SET_VARSIZE(result, size);
  bitmap_serialize(((ExpandedBitmap*)header)->bitmap, VARDATA(result));
}

static const ExpandedObjectMethods bitmap_methods = {flat_size, flatten};

// The pointer is read-only, so PostgreSQL never moves or deletes the context, which need not be its own.
Datum datum_from_bitmap(Bitmap* bitmap) {
  ExpandedBitmap* expanded = palloc(sizeof(ExpandedBitmap));
  EOH_init_header(&expanded->header, &bitmap_methods, CurrentMemoryContext);
  hold_bitmap(bitmap);
  expanded->bitmap = bitmap;
  return EOHPGetRODatum(&expanded->header);
}

void visit_valid_containers(const struct varlena* flat, ContainerVisitor visit, void* context) {
  const char* problem = visit_containers(VARDATA_ANY(flat), VARSIZE_ANY_EXHDR(flat), visit, context);
  if (problem != NULL)
    ereport(ERROR, errcode(ERRCODE_INVALID_BINARY_REPRESENTATION), errmsg("invalid bitmap: %s", problem));
}

Bitmap* bitmap_from_datum(Datum datum) {
  if (VARATT_IS_EXTERNAL_EXPANDED(DatumGetPointer(datum)) &&
      DatumGetEOHP(datum)->eoh_methods == &bitmap_methods)
    return ((ExpandedBitmap*)DatumGetEOHP(datum))->bitmap;
  struct varlena* flat = PG_DETOAST_DATUM_PACKED(datum);
  visit_valid_containers(flat, NULL, NULL);
  Bitmap* bitmap = new_held_bitmap();
  require_memory(bitmap_deserialize(bitmap, VARDATA_ANY(flat), VARSIZE_ANY_EXHDR(flat)));
  if ((Pointer)flat != DatumGetPointer(datum)) pfree(flat);
  return bitmap;
}
