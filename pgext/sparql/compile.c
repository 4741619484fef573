// clang-format off
#include <postgres.h>
// clang-format on
#include <catalog/pg_type.h>
#include <executor/spi.h>
#include <miscadmin.h>
#include <utils/array.h>
#include <utils/builtins.h>

#include "pgext/sparql/bridge.h"

typedef struct CatalogReading {
  MemoryContext memory;
  bool failed;  // PostgreSQL still holds the error
} CatalogReading;

static RoostTexts select_texts(const char* sql) {
  if (SPI_execute(sql, true, 0) != SPI_OK_SELECT) elog(ERROR, "cannot read Roost's catalog");
  const int columns = SPI_tuptable->tupdesc->natts;
  const char** cells = palloc(SPI_processed * columns * sizeof(char*));
  for (uint64 cell = 0; cell < SPI_processed * columns; ++cell)
    cells[cell] =
        SPI_getvalue(SPI_tuptable->vals[cell / columns], SPI_tuptable->tupdesc, (int)(cell % columns) + 1);
  return (RoostTexts){(int)SPI_processed, columns, cells};
}

// C++ frames lie below this one, so an error waits here until they are gone. Nothing else runs meanwhile.
static bool select_for_compiler(void* context, const char* sql, RoostTexts* result) {
  CatalogReading* reading = context;
  PG_TRY();
  { *result = select_texts(sql); }
  PG_CATCH();
  {
    MemoryContextSwitchTo(reading->memory);
    reading->failed = true;
  }
  PG_END_TRY();
  return !reading->failed;
}

static RoostTexts options_from(ArrayType* array) {
  Datum* items = NULL;
  bool* nulls = NULL;
  int count = 0;
  deconstruct_array(array, TEXTOID, -1, false, TYPALIGN_INT, &items, &nulls, &count);
  const char** cells = palloc(count * sizeof(char*));
  for (int at = 0; at < count; ++at) cells[at] = nulls[at] ? NULL : TextDatumGetCString(items[at]);
  return (RoostTexts){count / 2, 2, cells};
}

PG_FUNCTION_INFO_V1(roost_compile);
Datum roost_compile(PG_FUNCTION_ARGS) {
  check_stack_depth();
  MemoryContextCallback* owner = palloc0(sizeof(MemoryContextCallback));
  owner->func = free;
  MemoryContextRegisterResetCallback(CurrentMemoryContext, owner);

  SPI_connect();
  CatalogReading reading = {.memory = CurrentMemoryContext};
  const RoostRequest request = {.task = TextDatumGetCString(PG_GETARG_DATUM(0)),
                                .schema = TextDatumGetCString(PG_GETARG_DATUM(1)),
                                .text = TextDatumGetCString(PG_GETARG_DATUM(2)),
                                .options = options_from(PG_GETARG_ARRAYTYPE_P(3)),
                                .select = select_for_compiler,
                                .context = &reading};
  char* result = NULL;
  const RoostOutcome outcome = roost_compile_request(&request, &result);
  owner->arg = result;
  if (reading.failed) PG_RE_THROW();
  SPI_finish();
  if (outcome == roost_out_of_memory)
    ereport(ERROR, errcode(ERRCODE_OUT_OF_MEMORY), errmsg("out of memory for compiling a query"));
  if (outcome != roost_compiled) {
    ereport(ERROR,
            errcode(outcome == roost_syntax_error ? ERRCODE_SYNTAX_ERROR : ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("%s", result));
  }
  PG_RETURN_TEXT_P(cstring_to_text(result));
}
