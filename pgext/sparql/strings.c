// The functions of sql/sparql/6_strings.sql. In UTF-8 they can work on bytes, where PostgreSQL counts
// characters.
#include "pgext/sparql/spans.h"

static size_t continuation_bytes(Span span) {
  size_t count = 0;
  size_t at = 0;
  for (uint64 word = 0; at + sizeof word <= span.size; at += sizeof word) {
    memcpy(&word, span.bytes + at, sizeof word);
    const uint64 ones = UINT64CONST(0x0101010101010101);
    count += (((word >> 7) & ~(word >> 6) & ones) * ones) >> 56;
  }
  for (; at < span.size; ++at) count += (span.bytes[at] & 0xC0) == 0x80;
  return count;
}

PG_FUNCTION_INFO_V1(roost_sparql_length);
Datum roost_sparql_length(PG_FUNCTION_ARGS) {
  Span rest = span_argument(fcinfo, 0);
  const size_t continuations = continuation_bytes(rest);
  int64 length = (int64)(rest.size - continuations);
  for (const char* escape = NULL; continuations > 0 && (escape = span_find(rest, SPAN(STORED_ESCAPE)));
       --length) {
    rest = span_from(rest, escape - rest.bytes + SPAN(STORED_ESCAPE).size);
    span_take(&rest, SPAN(STORED_ESCAPE));
  }
  PG_RETURN_INT64(length);
}

PG_FUNCTION_INFO_V1(roost_sparql_contains);
Datum roost_sparql_contains(PG_FUNCTION_ARGS) {
  PG_RETURN_BOOL(span_find(span_argument(fcinfo, 0), span_argument(fcinfo, 1)) != NULL);
}

PG_FUNCTION_INFO_V1(roost_sparql_ends_with);
Datum roost_sparql_ends_with(PG_FUNCTION_ARGS) {
  const Span string = span_argument(fcinfo, 0);
  const Span part = span_argument(fcinfo, 1);
  PG_RETURN_BOOL(string.size >= part.size && span_equals(span_from(string, string.size - part.size), part));
}

PG_FUNCTION_INFO_V1(roost_sparql_before);
Datum roost_sparql_before(PG_FUNCTION_ARGS) {
  const Span string = span_argument(fcinfo, 0);
  const char* found = span_find(string, span_argument(fcinfo, 1));
  return span_datum((Span){string.bytes, found != NULL ? found - string.bytes : 0});
}

PG_FUNCTION_INFO_V1(roost_sparql_after);
Datum roost_sparql_after(PG_FUNCTION_ARGS) {
  const Span string = span_argument(fcinfo, 0);
  const Span part = span_argument(fcinfo, 1);
  const char* found = span_find(string, part);
  return span_datum(span_from(string, found != NULL ? found - string.bytes + part.size : string.size));
}
