// A stretch of a text argument, in bytes.
#pragma once

#include <postgres.h>
// The server's other headers need that one.
#include <fmgr.h>
#include <string.h>
#include <utils/builtins.h>

#if PG_VERSION_NUM >= 160000
#include <varatt.h>
#endif

typedef struct Span {
  const char* bytes;
  size_t size;
} Span;

// U+FFFF. In stored text it comes before "0" for U+0000, and before itself for U+FFFF.
#define STORED_ESCAPE "\xEF\xBF\xBF"
#define SPAN(literal) ((Span){literal, sizeof(literal) - 1})

static inline Span span_argument(FunctionCallInfo fcinfo, int number) {
  const text* value = PG_GETARG_TEXT_PP(number);
  return (Span){VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value)};
}

static inline Datum span_datum(Span span) {
  return PointerGetDatum(cstring_to_text_with_len(span.bytes, (int)span.size));
}

static inline Span span_from(Span span, size_t start) {
  return (Span){span.bytes + start, span.size - start};
}

static inline bool span_starts_with(Span span, Span part) {
  return span.size >= part.size && memcmp(span.bytes, part.bytes, part.size) == 0;
}

static inline bool span_equals(Span left, Span right) {
  return left.size == right.size && span_starts_with(left, right);
}

static inline bool span_is(Span span, const char* word) {
  return span_equals(span, (Span){word, strlen(word)});
}

static inline const char* span_find(Span span, Span part) {
  return memmem(span.bytes, span.size, part.bytes, part.size);
}

static inline bool span_take(Span* span, Span part) {
  if (!span_starts_with(*span, part)) return false;
  *span = span_from(*span, part.size);
  return true;
}

static inline Span span_take_digits(Span* span) {
  Span digits = {span->bytes, 0};
  while (digits.size < span->size && isdigit((unsigned char)span->bytes[digits.size])) ++digits.size;
  *span = span_from(*span, digits.size);
  return digits;
}
