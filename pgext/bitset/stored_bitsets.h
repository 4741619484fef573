// Reads the table of a bitset index.
#pragma once

#include "pgext/bitset/value_table.h"

#include <storage/itemptr.h>

// Reads the table of a bitset index under the active snapshot, and allocates in the current memory context.
// indexes/bitset/bitset_layout.cpp has its layout.

// Where a feature lies in the table's B-tree. Part of the store's format.
int16 feature_key(int64 predicate, const text* value);

bool same_text(const text* left, const text* right);

// Raises an error unless the caller may read the table, and it has the right columns.
void require_readable_bitsets(Oid table);

// Every change to the table gives it a new random stamp, in a row of its own.
typedef struct Stamp {
  text* value;
  ItemPointerData place;
} Stamp;

Stamp read_stamp(Oid table);

// Whether that very row is the one that the snapshot sees. Far cheaper than reading the stamp.
bool is_current(Oid table, const Stamp* stamp);

// NULL if it has no bitmap.
Bitmap* read_feature(Oid table, int64 predicate, const text* value);

ValueTable* read_value_table(Oid table, int64 predicate);
