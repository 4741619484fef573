// To and from text, bytes and arrays.
#include "pgext/bitmap/datum.h"

#include <catalog/pg_type.h>
#include <ctype.h>
#include <lib/stringinfo.h>
#include <miscadmin.h>
#include <utils/array.h>
#include <utils/builtins.h>

static const char* after_blanks(const char* text) {
  while (isspace((unsigned char)*text)) ++text;
  return text;
}

static void refuse_text(const char* text, const char* at, const char* expected) {
  ereport(ERROR, errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
          errmsg("invalid bitmap: expected %s at byte %zu", expected, (size_t)(at - text) + 1),
          errhint("Write a bitmap as {1,2,3}."));
}

PG_FUNCTION_INFO_V1(roost_bitmap_in);
Datum roost_bitmap_in(PG_FUNCTION_ARGS) {
  const char* text = PG_GETARG_CSTRING(0);
  int64* ids = palloc_extended((strlen(text) / 2 + 1) * sizeof(int64), MCXT_ALLOC_HUGE);
  size_t count = 0;
  const char* at = after_blanks(text);
  if (*at != '{') refuse_text(text, at, "\"{\"");
  for (at = after_blanks(at + 1); *at != '}'; at = after_blanks(at)) {
    if (count > 0 && *at != ',') refuse_text(text, at, "\",\" or \"}\"");
    if (count > 0) at = after_blanks(at + 1);
    char* end = NULL;
    errno = 0;
    ids[count++] = strtoi64(at, &end, 10);
    if (!isdigit((unsigned char)*at) || errno != 0)
      refuse_text(text, at, "an id from 0 to 9223372036854775807");
    at = end;
  }
  at = after_blanks(at + 1);
  if (*at != '\0') refuse_text(text, at, "the end");
  return datum_from_bitmap(bitmap_of_ids(ids, count));
}

PG_FUNCTION_INFO_V1(roost_bitmap_out);
Datum roost_bitmap_out(PG_FUNCTION_ARGS) {
  StringInfoData text;
  initStringInfo(&text);
  appendStringInfoChar(&text, '{');
  BitmapCursor cursor;
  bitmap_begin(&cursor, PG_GETARG_BITMAP(0));
  for (int64 id = 0; bitmap_next(&cursor, &id);) {
    CHECK_FOR_INTERRUPTS();
    appendStringInfo(&text, "%s" INT64_FORMAT, text.len > 1 ? "," : "", id);
  }
  appendStringInfoChar(&text, '}');
  PG_RETURN_CSTRING(text.data);
}

PG_FUNCTION_INFO_V1(roost_bitmap_from_bytes);
Datum roost_bitmap_from_bytes(PG_FUNCTION_ARGS) { return datum_from_bitmap(PG_GETARG_BITMAP(0)); }

PG_FUNCTION_INFO_V1(roost_bitmap_receive);
Datum roost_bitmap_receive(PG_FUNCTION_ARGS) {
  return datum_from_bitmap(bitmap_from_datum(DirectFunctionCall1(bytearecv, PG_GETARG_DATUM(0))));
}

PG_FUNCTION_INFO_V1(roost_bitmap_send);
Datum roost_bitmap_send(PG_FUNCTION_ARGS) { PG_RETURN_BYTEA_P(PG_GETARG_BYTEA_P_COPY(0)); }

PG_FUNCTION_INFO_V1(roost_bitmap_from_array);
Datum roost_bitmap_from_array(PG_FUNCTION_ARGS) {
  ArrayType* array = PG_GETARG_ARRAYTYPE_P_COPY(0);
  if (array_contains_nulls(array))
    ereport(ERROR, errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED), errmsg("a bitmap cannot hold NULL"));
  return datum_from_bitmap(
      bitmap_of_ids((int64*)ARR_DATA_PTR(array), ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array))));
}
