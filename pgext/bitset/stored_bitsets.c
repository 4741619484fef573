#include "pgext/bitset/stored_bitsets.h"

#include <access/heapam.h>
#include <access/table.h>
#include <catalog/pg_type.h>
#include <executor/spi.h>
#include <miscadmin.h>
#include <storage/bufmgr.h>
#include <utils/acl.h>
#include <utils/builtins.h>
#include <utils/lsyscache.h>
#include <utils/rel.h>
#include <utils/rls.h>
#include <utils/snapmgr.h>
#include <xxhash.h>

enum { value_column = 4 };
static const Oid column_types[] = {INT8OID, INT8OID, INT2OID, TEXTOID, BYTEAOID};

int16 feature_key(int64 predicate, const text* value) {
  return (int16)(XXH64(VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value), (uint64)predicate) & 0xFFFFU);
}

void require_readable_bitsets(Oid table) {
  const AclResult access = pg_class_aclcheck(table, GetUserId(), ACL_SELECT);
  if (access != ACLCHECK_OK) aclcheck_error(access, OBJECT_TABLE, get_rel_name(table));
  Relation relation = table_open(table, AccessShareLock);
  TupleDesc columns = RelationGetDescr(relation);
  bool fits = relation->rd_tableam == GetHeapamTableAmRoutine() && columns->natts == lengthof(column_types);
  for (int at = 0; fits && at < columns->natts; ++at)
    fits = TupleDescAttr(columns, at)->atttypid == column_types[at] && TupleDescAttr(columns, at)->attnotnull;
  table_close(relation, NoLock);
  if (!fits) {
    ereport(ERROR, errcode(ERRCODE_WRONG_OBJECT_TYPE),
            errmsg("\"%s\" is not the table of a bitset index", get_rel_name(table)));
  }
  if (check_enable_rls(table, InvalidOid, false) == RLS_ENABLED) {
    ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
            errmsg("the bitset index \"%s\" cannot have row security", get_rel_name(table)));
  }
}

// Connects to SPI, and leaves the memory context as it was. The columns go by place, and the operators are
// pg_catalog's, so that neither a rename nor the search path can change the types of the result.
static void select_rows(Oid table, const char* columns, const char* rest, int64 predicate,
                        const text* value) {
  MemoryContext caller = CurrentMemoryContext;
  SPI_connect();
  const char* sql = psprintf(
      "SELECT %s FROM ONLY %s b(predicate, chunk, key, value, members) "
      "WHERE predicate OPERATOR(pg_catalog.=) $1 %s",
      columns, quote_qualified_identifier(get_namespace_name(get_rel_namespace(table)), get_rel_name(table)),
      rest);
  Oid types[] = {INT8OID, INT2OID, TEXTOID};
  Datum values[] = {Int64GetDatum(predicate),
                    Int16GetDatum(value != NULL ? feature_key(predicate, value) : 0), PointerGetDatum(value)};
  if (SPI_execute_with_args(sql, value != NULL ? 3 : 1, types, values, NULL, true, 0) != SPI_OK_SELECT)
    elog(ERROR, "cannot read a bitset index");
  MemoryContextSwitchTo(caller);
}

static Datum selected(uint64 row, int column, Oid type) {
  bool is_null = false;
  const Datum datum = SPI_getbinval(SPI_tuptable->vals[row], SPI_tuptable->tupdesc, column, &is_null);
  if (is_null || SPI_gettypeid(SPI_tuptable->tupdesc, column) != type)
    elog(ERROR, "a bitset index has changed its columns");
  return datum;
}

Stamp read_stamp(Oid table) {
  select_rows(table, "value, ctid", "", 0, NULL);
  if (SPI_processed != 1) {
    ereport(ERROR, errcode(ERRCODE_DATA_CORRUPTED),
            errmsg("the bitset index \"%s\" is damaged", get_rel_name(table)),
            errhint("Repeat the \"roost index\" command that made it."));
  }
  const Stamp stamp = {DatumGetTextPCopy(selected(0, 1, TEXTOID)),
                       *(ItemPointer)DatumGetPointer(selected(0, 2, TIDOID))};
  SPI_finish();
  return stamp;
}

bool same_text(const text* left, const text* right) {
  return VARSIZE_ANY_EXHDR(left) == VARSIZE_ANY_EXHDR(right) &&
         memcmp(VARDATA_ANY(left), VARDATA_ANY(right), VARSIZE_ANY_EXHDR(left)) == 0;
}

bool is_current(Oid table, const Stamp* stamp) {
  Relation relation = table_open(table, AccessShareLock);
  HeapTupleData tuple = {.t_self = stamp->place};
  Buffer buffer = InvalidBuffer;
  bool current = ItemPointerGetBlockNumber(&stamp->place) < RelationGetNumberOfBlocks(relation) &&
                 heap_fetch(relation, GetActiveSnapshot(), &tuple, &buffer, false);
  if (current) {
    bool is_null = false;
    const Datum value = heap_getattr(&tuple, value_column, RelationGetDescr(relation), &is_null);
    current = !is_null && same_text(DatumGetTextPP(value), stamp->value);
    ReleaseBuffer(buffer);
  }
  table_close(relation, NoLock);
  return current;
}

Bitmap* read_feature(Oid table, int64 predicate, const text* value) {
  select_rows(table, "members", "AND key OPERATOR(pg_catalog.=) $2 AND value OPERATOR(pg_catalog.=) $3",
              predicate, value);
  Bitmap* feature = SPI_processed > 0 ? new_held_bitmap() : NULL;
  MemoryContext caller = MemoryContextSwitchTo(SPI_tuptable->tuptabcxt);
  for (uint64 row = 0; row < SPI_processed; ++row) {
    CHECK_FOR_INTERRUPTS();
    require_memory(bitmap_add_all(feature, bitmap_from_datum(selected(row, 1, BYTEAOID))));
  }
  MemoryContextSwitchTo(caller);
  SPI_finish();
  return feature;
}

ValueTable* read_value_table(Oid table, int64 predicate) {
  select_rows(table, "value, members", "ORDER BY value COLLATE pg_catalog.\"C\"", predicate, NULL);
  ValueTable* result = palloc0(sizeof(ValueTable));
  result->values = palloc(SPI_processed * sizeof(text*));
  MemoryContext caller = MemoryContextSwitchTo(SPI_tuptable->tuptabcxt);
  StoredBitmap* bitmaps = palloc_extended(SPI_processed * sizeof(StoredBitmap), MCXT_ALLOC_HUGE);
  for (uint64 row = 0; row < SPI_processed; ++row) {
    CHECK_FOR_INTERRUPTS();
    const text* value = DatumGetTextPP(selected(row, 1, TEXTOID));
    if (row == 0 || !same_text(value, result->values[result->value_count - 1])) {
      result->values[result->value_count++] =
          memcpy(MemoryContextAlloc(caller, VARSIZE_ANY(value)), value, VARSIZE_ANY(value));
    }
    bitmaps[row] = (StoredBitmap){result->value_count - 1, DatumGetByteaPP(selected(row, 2, BYTEAOID))};
  }
  MemoryContextSwitchTo(caller);
  arrange_value_table(result, bitmaps, SPI_processed);
  SPI_finish();
  return result;
}
