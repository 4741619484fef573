// Calls the C++ for an SQL function, and serves its calls back.
#include "pgext/bitset/cache.h"

#include <catalog/pg_type.h>
#include <executor/spi.h>
#include <executor/tstoreReceiver.h>
#include <funcapi.h>
#include <miscadmin.h>
#include <utils/array.h>
#include <utils/builtins.h>
#include <utils/lsyscache.h>
#include <utils/memutils.h>

#include "pgext/bridge/bridge.h"
#include "pgext/bridge/rights.h"
#include "pgext/own_writes.h"

typedef struct Host {
  RoostHost calls;
  MemoryContext caller;
  MemoryContext fetched;
  MemoryContext emitted;
  Portal cursor;
  ReturnSetInfo* set;  // if the function returns one
  Oid result_type;     // otherwise, with these two
  Datum result;
  bool has_result;
  bool failed;  // PostgreSQL still holds the error
} Host;

static RoostCell cell_of(Datum datum, bool is_null, Oid type) {
  if (is_null) return (RoostCell){0};
  if (type == TEXTOID || type == BYTEAOID) {
    const struct varlena* bytes = PG_DETOAST_DATUM_PACKED(datum);
    return (RoostCell){.data = VARDATA_ANY(bytes), .size = VARSIZE_ANY_EXHDR(bytes)};
  }
  Oid output = InvalidOid;
  bool is_varlena = false;
  getTypeOutputInfo(type, &output, &is_varlena);
  const char* printed = OidOutputFunctionCall(output, datum);
  return (RoostCell){.data = printed, .size = strlen(printed)};
}

static Datum datum_of(const RoostCell* cell, Oid type, bool* is_null) {
  *is_null = false;
  if (type == INT8OID) return Int64GetDatum(cell->integer);
  if (type == FLOAT8OID) return Float8GetDatum(cell->real);
  if (type == BOOLOID) return BoolGetDatum(cell->integer != 0);
  if (type != TEXTOID && type != BYTEAOID) elog(ERROR, "a function of Roost's has the wrong result type");
  if (cell->size > MaxAllocSize - VARHDRSZ)
    ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("a value is larger than 1 GB"));
  *is_null = cell->data == NULL;
  return *is_null ? 0 : PointerGetDatum(cstring_to_text_with_len(cell->data, (int)cell->size));
}

static void open_select(Host* host, const char* sql, const RoostCell* parameters, int count) {
  if (host->cursor != NULL) SPI_cursor_close(host->cursor);
  Oid* types = palloc(count * sizeof(Oid));
  Datum* values = palloc(count * sizeof(Datum));
  char* nulls = palloc(count);
  for (int at = 0; at < count; ++at) {
    bool is_null = false;
    types[at] = TEXTOID;
    values[at] = datum_of(&parameters[at], TEXTOID, &is_null);
    nulls[at] = is_null ? 'n' : ' ';
  }
  host->cursor =
      SPI_cursor_open_with_args(NULL, sql, count, types, values, nulls, true, CURSOR_OPT_NO_SCROLL);
}

static SPIPlanPtr plan_of(uintptr_t plan) { return (SPIPlanPtr)plan; }  // NOLINT(performance-no-int-to-ptr)

static void keep_plan(const char* sql, const RoostCell* type_names, int count, uintptr_t* kept) {
  Oid* types = palloc(count * sizeof(Oid));
  for (int at = 0; at < count; ++at) {
    const char* name = pnstrdup(type_names[at].data, type_names[at].size);
    types[at] = DatumGetObjectId(DirectFunctionCall1(regtypein, CStringGetDatum(name)));
  }
  SPIPlanPtr plan = SPI_prepare_cursor(
      sql, count, types, CURSOR_OPT_GENERIC_PLAN | CURSOR_OPT_PARALLEL_OK | CURSOR_OPT_NO_SCROLL);
  if (plan == NULL || SPI_keepplan(plan) != 0) elog(ERROR, "a statement of Roost's cannot be kept");
  *kept = (uintptr_t)plan;
}

// It only frees memory, and so raises no error.
static void drop_plan(uintptr_t plan) { SPI_freeplan(plan_of(plan)); }

static ParamListInfo parameters_for(SPIPlanPtr plan, const RoostCell* cells, int count) {
  if (count != SPI_getargcount(plan))
    elog(ERROR, "a statement of Roost's has the wrong number of parameters");
  ParamListInfo parameters = makeParamList(count);
  for (int at = 0; at < count; ++at) {
    const Oid type = SPI_getargtypeid(plan, at);
    Oid input = InvalidOid;
    Oid element = InvalidOid;
    getTypeInputInfo(type, &input, &element);
    char* text = cells[at].data != NULL ? pnstrdup(cells[at].data, cells[at].size) : NULL;
    parameters->params[at] = (ParamExternData){.value = OidInputFunctionCall(input, text, element, -1),
                                               .isnull = text == NULL,
                                               .pflags = PARAM_FLAG_CONST,
                                               .ptype = type};
  }
  return parameters;
}

static void open_kept(Host* host, SPIPlanPtr plan, const RoostCell* parameters, int count) {
  if (host->cursor != NULL) SPI_cursor_close(host->cursor);
  host->cursor = SPI_cursor_open_with_paramlist(NULL, plan, parameters_for(plan, parameters, count), true);
}

// Unlike a cursor, this allows a parallel plan.
static void emit_kept(Host* host, SPIPlanPtr plan, const RoostCell* parameters, int count) {
  if (host->set == NULL) elog(ERROR, "a function of Roost's has the wrong result type");
  DestReceiver* rows = CreateDestReceiver(DestTuplestore);
  SetTuplestoreDestReceiverParams(rows, host->set->setResult, host->set->econtext->ecxt_per_query_memory,
                                  false, host->set->setDesc,
                                  "a function of Roost's has the wrong result type");
  const SPIExecuteOptions options = {
      .params = parameters_for(plan, parameters, count), .read_only = true, .dest = rows};
  if (SPI_execute_plan_extended(plan, &options) < 0) elog(ERROR, "a statement of Roost's cannot be run");
  rows->rDestroy(rows);
}

static void fetch_rows(Host* host, int most, RoostRows* rows) {
  MemoryContextReset(host->fetched);
  SPI_cursor_fetch(host->cursor, true, most);
  MemoryContextSwitchTo(host->fetched);
  SPITupleTable* table = SPI_tuptable;
  const int columns = table->tupdesc->natts;
  RoostCell* cells = palloc(table->numvals * columns * sizeof(RoostCell));
  for (uint64 row = 0; row < table->numvals; ++row) {
    CHECK_FOR_INTERRUPTS();
    HeapTuple tuple = heap_copytuple(table->vals[row]);
    for (int column = 0; column < columns; ++column) {
      bool is_null = false;
      const Datum datum = heap_getattr(tuple, column + 1, table->tupdesc, &is_null);
      cells[row * columns + column] =
          cell_of(datum, is_null, TupleDescAttr(table->tupdesc, column)->atttypid);
    }
  }
  *rows = (RoostRows){(int)table->numvals, columns, cells};
  SPI_freetuptable(table);
}

static void emit_row(Host* host, const RoostCell* cells, int count) {
  enum { most_columns = 16 };
  if (count > most_columns || count != (host->set != NULL ? host->set->setDesc->natts : 1))
    elog(ERROR, "a function of Roost's has the wrong number of columns");
  bool nulls[most_columns];
  if (host->set == NULL) {
    MemoryContextSwitchTo(host->caller);
    host->result = datum_of(cells, host->result_type, nulls);
    host->has_result = !nulls[0];
    return;
  }
  CHECK_FOR_INTERRUPTS();
  MemoryContextSwitchTo(host->emitted);
  Datum values[most_columns];
  for (int at = 0; at < count; ++at)
    values[at] = datum_of(&cells[at], TupleDescAttr(host->set->setDesc, at)->atttypid, &nulls[at]);
  tuplestore_putvalues(host->set->setResult, host->set->setDesc, values, nulls);
  MemoryContextReset(host->emitted);
}

// C++ frames lie below, so an error waits here until they are gone. Nothing else runs meanwhile.
#define RETURN_GUARDED(calls, statement)       \
  Host* host = (Host*)(calls);                 \
  MemoryContext memory = CurrentMemoryContext; \
  PG_TRY();                                    \
  { statement; }                               \
  PG_CATCH();                                  \
  { host->failed = true; }                     \
  PG_END_TRY();                                \
  MemoryContextSwitchTo(memory);               \
  return !host->failed

static bool guarded_open(RoostHost* calls, const char* sql, const RoostCell* parameters, int count) {
  RETURN_GUARDED(calls, open_select(host, sql, parameters, count));
}

static bool guarded_fetch(RoostHost* calls, int most, RoostRows* rows) {
  RETURN_GUARDED(calls, fetch_rows(host, most, rows));
}

static bool guarded_emit(RoostHost* calls, const RoostCell* cells, int count) {
  RETURN_GUARDED(calls, emit_row(host, cells, count));
}

static bool guarded_check(RoostHost* calls) { RETURN_GUARDED(calls, CHECK_FOR_INTERRUPTS()); }

static bool guarded_keep(RoostHost* calls, const char* sql, const RoostCell* types, int count,
                         uintptr_t* plan) {
  RETURN_GUARDED(calls, keep_plan(sql, types, count, plan));
}

static bool guarded_open_kept(RoostHost* calls, uintptr_t plan, const RoostCell* parameters, int count) {
  RETURN_GUARDED(calls, open_kept(host, plan_of(plan), parameters, count));
}

static bool guarded_emit_kept(RoostHost* calls, uintptr_t plan, const RoostCell* parameters, int count) {
  RETURN_GUARDED(calls, emit_kept(host, plan_of(plan), parameters, count));
}

// A last argument of text[] gives a cell for each element.
static RoostRows arguments_of(FunctionCallInfo fcinfo) {
  Oid* types = NULL;
  int count = 0;
  get_func_signature(fcinfo->flinfo->fn_oid, &types, &count);
  Datum* items = NULL;
  bool* nulls = NULL;
  int more = 0;
  if (types[count - 1] == TEXTARRAYOID && !PG_ARGISNULL(--count))
    deconstruct_array(PG_GETARG_ARRAYTYPE_P(count), TEXTOID, -1, false, TYPALIGN_INT, &items, &nulls, &more);
  RoostCell* cells = palloc((count + more) * sizeof(RoostCell));
  for (int at = 0; at < count; ++at) cells[at] = cell_of(PG_GETARG_DATUM(at), PG_ARGISNULL(at), types[at]);
  for (int at = 0; at < more; ++at) cells[count + at] = cell_of(items[at], nulls[at], TEXTOID);
  return (RoostRows){1, count + more, cells};
}

static void report_failure(const char* sqlstate, const char* message) {
  const int code = MAKE_SQLSTATE(sqlstate[0], sqlstate[1], sqlstate[2], sqlstate[3], sqlstate[4]);
  ereport(ERROR, errcode(code), errmsg("%s", message != NULL ? message : "out of memory"));
}

static Datum call_library(PG_FUNCTION_ARGS) {
  check_stack_depth();
  MemoryContextCallback* message = palloc0(sizeof(MemoryContextCallback));
  message->func = free;
  MemoryContextRegisterResetCallback(CurrentMemoryContext, message);
  Host host = {{guarded_open, guarded_fetch, guarded_emit, guarded_check, guarded_keep, drop_plan,
                guarded_open_kept, guarded_emit_kept, rights_version, GetUserId(), cache_budget()},
               .caller = CurrentMemoryContext,
               .result_type = get_func_rettype(fcinfo->flinfo->fn_oid)};
  if (fcinfo->flinfo->fn_retset) {
    InitMaterializedSRF(fcinfo, type_is_rowtype(host.result_type) ? 0 : MAT_SRF_USE_EXPECTED_DESC);
    host.set = (ReturnSetInfo*)fcinfo->resultinfo;
  }
  SPI_connect();
  host.fetched = AllocSetContextCreate(CurrentMemoryContext, "roost rows read", ALLOCSET_DEFAULT_SIZES);
  host.emitted = AllocSetContextCreate(CurrentMemoryContext, "roost row written", ALLOCSET_DEFAULT_SIZES);
  char* text = NULL;
  const char* sqlstate =
      roost_run(get_func_name(fcinfo->flinfo->fn_oid), arguments_of(fcinfo), &host.calls, &text);
  message->arg = text;
  if (host.failed) PG_RE_THROW();
  if (sqlstate != NULL) report_failure(sqlstate, text);
  if (host.cursor != NULL) SPI_cursor_close(host.cursor);
  SPI_finish();
  fcinfo->isnull = !host.has_result;
  return host.result;
}

PG_FUNCTION_INFO_V1(roost_call);
Datum roost_call(PG_FUNCTION_ARGS) {
  const bool searches = strcmp(get_func_name(fcinfo->flinfo->fn_oid), "text_hits") == 0;
  return searches ? read_with_own_writes(call_library, fcinfo) : call_library(fcinfo);
}

PG_FUNCTION_INFO_V1(roost_text_digest);
Datum roost_text_digest(PG_FUNCTION_ARGS) {
  PG_RETURN_INT64(roost_digest_of(cell_of(PG_GETARG_DATUM(0), false, TEXTOID)));
}

PG_FUNCTION_INFO_V1(roost_text_is_near);
Datum roost_text_is_near(PG_FUNCTION_ARGS) {
  PG_RETURN_BOOL(roost_is_near(cell_of(PG_GETARG_DATUM(0), false, TEXTOID),
                               cell_of(PG_GETARG_DATUM(1), false, TEXTOID), PG_GETARG_INT32(2)));
}
