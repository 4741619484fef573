// The functions of sql/sparql/ that read, compare and compute values.
#include "pgext/sparql/term_values.h"
// The server's other headers need postgres.h, which that one includes.
#include <access/htup_details.h>
#include <catalog/pg_type.h>
#include <common/shortest_dec.h>
#include <funcapi.h>
#include <math.h>
#include <utils/date.h>
#include <utils/datetime.h>
#include <utils/lsyscache.h>
#include <utils/numeric.h>

enum { no_order = 2, incomparable = 3, widest_zone_seconds = 14 * 3600 };

// A store's type roost_value.
typedef struct ValueType {
  TupleDesc row;
  Datum kinds[kind_count];
} ValueType;

static const ValueType* value_type_of(FunctionCallInfo fcinfo) {
  static const char* const labels[kind_count] = {
      "blank",    "iri",  "integer",    "decimal", "float",         "double",     "boolean",
      "dateTime", "date", "zoned date", "string",  "tagged string", "ill-formed", "other"};
  if (fcinfo->flinfo->fn_extra != NULL) return fcinfo->flinfo->fn_extra;
  MemoryContext before = MemoryContextSwitchTo(fcinfo->flinfo->fn_mcxt);
  ValueType* type = palloc0(sizeof(ValueType));
  if (get_call_result_type(fcinfo, NULL, &type->row) != TYPEFUNC_COMPOSITE || type->row->natts != 4 ||
      !type_is_enum(TupleDescAttr(type->row, 0)->atttypid) ||
      TupleDescAttr(type->row, 1)->atttypid != NUMERICOID ||
      TupleDescAttr(type->row, 2)->atttypid != FLOAT8OID || TupleDescAttr(type->row, 3)->atttypid != TEXTOID)
    ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
            errmsg("the second argument must be a store's roost_value"));
  type->row = BlessTupleDesc(type->row);
  for (int kind = 0; kind < kind_count; ++kind) {
    type->kinds[kind] = DirectFunctionCall2(enum_in, CStringGetDatum(labels[kind]),
                                            ObjectIdGetDatum(TupleDescAttr(type->row, 0)->atttypid));
  }
  MemoryContextSwitchTo(before);
  fcinfo->flinfo->fn_extra = type;
  return type;
}

static bool is_floating(Kind kind) { return kind == kind_float || kind == kind_double; }

PG_FUNCTION_INFO_V1(roost_sparql_parse);
Datum roost_sparql_parse(PG_FUNCTION_ARGS) {
  if (PG_ARGISNULL(0)) PG_RETURN_NULL();
  const ValueType* type = value_type_of(fcinfo);
  TermValue value = value_of_term(span_argument(fcinfo, 0));
  if (is_floating(value.kind)) {
    char digits[DOUBLE_SHORTEST_DECIMAL_LEN];
    value.number = numeric_of((Span){digits, double_to_shortest_decimal_buf(value.floating, digits)});
  }
  Datum fields[] = {type->kinds[value.kind], value.number, Float8GetDatum(value.floating),
                    span_datum(value.kind == kind_string ? value.lexical : value.term)};
  bool nulls[] = {false, value.number == 0, !is_floating(value.kind), false};
  return HeapTupleGetDatum(heap_form_tuple(type->row, fields, nulls));
}

static double promoted(const TermValue* value, Kind kind) {
  if (is_floating(value->kind)) return value->floating;
  const double wide = double_of_numeric(value->number);
  return kind == kind_float ? (float)wide : wide;
}

static int order_of_doubles(double x, double y) {
  return isnan(x) || isnan(y) ? no_order : (x > y) - (x < y);
}

static int sign_of(int64 difference) { return (difference > 0) - (difference < 0); }

// Two literals of the kind `other` may have an order that only roost_compare_temporal knows, so the compiler
// never brings them here.
static int order_of(const TermValue* a, const TermValue* b) {
  const Kind low = Min(a->kind, b->kind);
  const Kind high = Max(a->kind, b->kind);
  if (low >= kind_integer && is_floating(high)) return order_of_doubles(promoted(a, high), promoted(b, high));
  if (low == kind_string && high == kind_string) {
    const int order = memcmp(a->lexical.bytes, b->lexical.bytes, Min(a->lexical.size, b->lexical.size));
    return sign_of(order != 0 ? order : (int64)a->lexical.size - (int64)b->lexical.size);
  }
  if (a->number == 0 || b->number == 0) return incomparable;
  if (low == kind_date && high == kind_zoned_date) {
    const double apart = double_of_numeric(DirectFunctionCall2(numeric_sub, a->number, b->number));
    if (fabs(apart) <= widest_zone_seconds) return incomparable;
  } else if (low != high && high != kind_decimal) {
    return incomparable;
  }
  return sign_of(DatumGetInt32(DirectFunctionCall2(numeric_cmp, a->number, b->number)));
}

PG_FUNCTION_INFO_V1(roost_sparql_compare);
Datum roost_sparql_compare(PG_FUNCTION_ARGS) {
  const TermValue a = value_of_term(span_argument(fcinfo, 0));
  const TermValue b = value_of_term(span_argument(fcinfo, 1));
  const int order = order_of(&a, &b);
  if (order == incomparable) PG_RETURN_NULL();
  PG_RETURN_INT32(order);
}

PG_FUNCTION_INFO_V1(roost_sparql_equal);
Datum roost_sparql_equal(PG_FUNCTION_ARGS) {
  const TermValue a = value_of_term(span_argument(fcinfo, 0));
  const TermValue b = value_of_term(span_argument(fcinfo, 1));
  const int order = order_of(&a, &b);
  const Kind low = Min(a.kind, b.kind);
  const Kind high = Max(a.kind, b.kind);
  if (order != incomparable) PG_RETURN_BOOL(order == 0);
  if (span_equals(a.term, b.term)) PG_RETURN_BOOL(true);
  if (low <= kind_iri || low == kind_tagged_string || high == kind_tagged_string) PG_RETURN_BOOL(false);
  if (high >= kind_ill_formed || (low == kind_date && high == kind_zoned_date)) PG_RETURN_NULL();
  PG_RETURN_BOOL(false);
}

PG_FUNCTION_INFO_V1(roost_sparql_truth);
Datum roost_sparql_truth(PG_FUNCTION_ARGS) {
  const TermValue value = value_of_term(span_argument(fcinfo, 0));
  if (is_floating(value.kind)) PG_RETURN_BOOL(value.floating != 0 && !isnan(value.floating));
  if (value.kind >= kind_integer && value.kind <= kind_boolean)
    return DirectFunctionCall2(numeric_ne, value.number, NumericGetDatum(int64_to_numeric(0)));
  if (value.kind == kind_string || value.kind == kind_tagged_string) PG_RETURN_BOOL(value.lexical.size > 0);
  if (value.kind == kind_ill_formed) PG_RETURN_BOOL(false);
  PG_RETURN_NULL();
}

PG_FUNCTION_INFO_V1(roost_sparql_lexical);
Datum roost_sparql_lexical(PG_FUNCTION_ARGS) {
  const Span lexical = lexical_of(span_argument(fcinfo, 0));
  if (lexical.bytes == NULL) PG_RETURN_NULL();
  return span_datum(lexical);
}

static bool is_blank_character(char byte) {
  return byte == ' ' || byte == '\t' || byte == '\r' || byte == '\n';
}

PG_FUNCTION_INFO_V1(roost_sparql_read_floating);
Datum roost_sparql_read_floating(PG_FUNCTION_ARGS) {
  Span string = span_argument(fcinfo, 0);
  while (string.size > 0 && is_blank_character(string.bytes[0])) string = span_from(string, 1);
  while (string.size > 0 && is_blank_character(string.bytes[string.size - 1])) --string.size;
  double value = 0;
  if (!read_floating(string, &value)) PG_RETURN_NULL();
  PG_RETURN_FLOAT8(value);
}

PG_FUNCTION_INFO_V1(roost_sparql_double);
Datum roost_sparql_double(PG_FUNCTION_ARGS) { PG_RETURN_FLOAT8(double_of_numeric(PG_GETARG_DATUM(0))); }

PG_FUNCTION_INFO_V1(roost_sparql_float);
Datum roost_sparql_float(PG_FUNCTION_ARGS) { PG_RETURN_FLOAT8((float)PG_GETARG_FLOAT8(0)); }

PG_FUNCTION_INFO_V1(roost_sparql_floating);
Datum roost_sparql_floating(PG_FUNCTION_ARGS) {
  const double a = PG_GETARG_FLOAT8(0);
  const Span operation = span_argument(fcinfo, 1);
  const double b = PG_GETARG_FLOAT8(2);
  if (span_is(operation, "+")) PG_RETURN_FLOAT8(a + b);
  if (span_is(operation, "-")) PG_RETURN_FLOAT8(a - b);
  PG_RETURN_FLOAT8(span_is(operation, "*") ? a * b : a / b);
}

PG_FUNCTION_INFO_V1(roost_sparql_compare_floating);
Datum roost_sparql_compare_floating(PG_FUNCTION_ARGS) {
  PG_RETURN_INT32(order_of_doubles(PG_GETARG_FLOAT8(0), PG_GETARG_FLOAT8(1)));
}

PG_FUNCTION_INFO_V1(roost_sparql_date_field);
Datum roost_sparql_date_field(PG_FUNCTION_ARGS) {
  const Span field = span_argument(fcinfo, 0);
  int year = 0;
  int month = 0;
  int day = 0;
  if (DATE_NOT_FINITE(PG_GETARG_DATEADT(1))) PG_RETURN_NULL();
  j2date(PG_GETARG_DATEADT(1) + POSTGRES_EPOCH_JDATE, &year, &month, &day);
  PG_RETURN_INT64(span_is(field, "YEAR") ? year : span_is(field, "MONTH") ? month : day);
}
