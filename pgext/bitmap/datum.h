// Bitmaps as PostgreSQL values, and who owns their memory.
#pragma once

// clang-format off
#include <postgres.h>
#include <fmgr.h>
#if PG_VERSION_NUM >= 160000
#include <varatt.h>
#endif
// clang-format on

#include "pgext/sets/portable_format.h"

// CRoaring allocates with malloc. Every bitmap here belongs to a memory context, which releases it when it
// is reset, and so also after an error.

// Both belong to the current memory context.
Bitmap* new_held_bitmap(void);
Bitmap* bitmap_of_ids(int64* ids, size_t count);  // sorts them

// Lets the current memory context keep it alive too.
void hold_bitmap(Bitmap* bitmap);

// For what the functions of sets/ return.
void require_memory(bool succeeded);

// Raises an error unless the bytes are a bitmap.
void visit_valid_containers(const struct varlena* flat, ContainerVisitor visit, void* context);

// Also takes a bytea. The result must not be changed.
Bitmap* bitmap_from_datum(Datum datum);

// The datum is serialised only if it is stored or sent, so that operators pass bitmaps on for nothing.
Datum datum_from_bitmap(Bitmap* bitmap);

#define PG_GETARG_BITMAP(n) bitmap_from_datum(PG_GETARG_DATUM(n))
