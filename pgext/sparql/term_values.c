#include "pgext/sparql/term_values.h"

#include <utils/datetime.h>
#include <utils/numeric.h>

enum { longest_lexical = 2002, longest_moment = 1000, most_year_digits = 15, seconds_a_day = 86400 };

// Each bound is NULL where there is none.
static const struct IntegerType {
  const char* name;
  const char* least;
  const char* most;
} integer_types[] = {{"integer", NULL, NULL},
                     {"int", "-2147483648", "2147483647"},
                     {"long", "-9223372036854775808", "9223372036854775807"},
                     {"short", "-32768", "32767"},
                     {"byte", "-128", "127"},
                     {"nonNegativeInteger", "0", NULL},
                     {"positiveInteger", "1", NULL},
                     {"nonPositiveInteger", NULL, "0"},
                     {"negativeInteger", NULL, "-1"},
                     {"unsignedLong", "0", "18446744073709551615"},
                     {"unsignedInt", "0", "4294967295"},
                     {"unsignedShort", "0", "65535"},
                     {"unsignedByte", "0", "255"}};

Datum numeric_of(Span digits) {
  return DirectFunctionCall3(numeric_in, CStringGetDatum(pnstrdup(digits.bytes, digits.size)),
                             ObjectIdGetDatum(InvalidOid), Int32GetDatum(-1));
}

double double_of_numeric(Datum number) {
  return DatumGetFloat8(DirectFunctionCall1(numeric_float8_no_overflow, number));
}

Span lexical_of(Span term) {
  if (!span_starts_with(term, SPAN("\""))) return (Span){NULL, 0};
  const char* last = memrchr(term.bytes, '"', term.size);
  return (Span){term.bytes + 1, Max(last - term.bytes, 1) - 1};
}

static void take_sign(Span* rest) {
  if (!span_take(rest, SPAN("+"))) span_take(rest, SPAN("-"));
}

static bool take_decimal(Span* rest) {
  size_t digits = span_take_digits(rest).size;
  if (span_take(rest, SPAN("."))) digits += span_take_digits(rest).size;
  return digits > 0;
}

bool read_floating(Span lexical, double* value) {
  Span rest = lexical;
  take_sign(&rest);
  if (!span_is(lexical, "NaN") && !span_is(rest, "INF")) {
    if (lexical.size > longest_lexical || !take_decimal(&rest)) return false;
    if (span_take(&rest, SPAN("e")) || span_take(&rest, SPAN("E"))) {
      take_sign(&rest);
      if (span_take_digits(&rest).size == 0) return false;
    }
    if (rest.size > 0) return false;
  }
  *value = strtod(pnstrdup(lexical.bytes, lexical.size), NULL);
  return true;
}

static int compared_with(Datum number, const char* bound) {
  return DatumGetInt32(DirectFunctionCall2(numeric_cmp, number, numeric_of((Span){bound, strlen(bound)})));
}

static void read_integer(TermValue* value, const struct IntegerType* type) {
  Span rest = value->lexical;
  take_sign(&rest);
  if (span_take_digits(&rest).size == 0 || rest.size > 0) return;
  const Datum number = numeric_of(value->lexical);
  if (type->least != NULL && compared_with(number, type->least) < 0) return;
  if (type->most != NULL && compared_with(number, type->most) > 0) return;
  value->kind = kind_integer;
  value->number = number;
}

// Two digits after `before`, or -1.
static int take_field(Span* rest, Span before, int most) {
  const Span digits = span_take(rest, before) ? span_take_digits(rest) : SPAN("");
  const int field = digits.size == 2 ? (digits.bytes[0] - '0') * 10 + digits.bytes[1] - '0' : -1;
  return field <= most ? field : -1;
}

// Since 2000. The calendar repeats every 400 years, which have 146,097 days.
static bool take_days(Span* rest, int64* days) {
  const bool is_negative = span_take(rest, SPAN("-"));
  const Span digits = span_take_digits(rest);
  if (digits.size < 4 || digits.size > most_year_digits || (digits.size > 4 && digits.bytes[0] == '0'))
    return false;
  int64 year = 0;
  for (size_t at = 0; at < digits.size; ++at) year = year * 10 + (digits.bytes[at] - '0');
  if (is_negative) year = -year;
  const int like = 2000 + (int)((year % 400 + 400) % 400);
  const int month = take_field(rest, SPAN("-"), 12);
  const int day = take_field(rest, SPAN("-"), 31);
  if (month < 1 || day < 1 || day > day_tab[isleap(like)][month - 1]) return false;
  *days = (year - like) / 400 * 146097 + date2j(like, month, day) - POSTGRES_EPOCH_JDATE;
  return true;
}

static bool take_microseconds(Span* rest, int64* microseconds) {
  const int64 hour = take_field(rest, SPAN("T"), 24);
  const int64 minute = take_field(rest, SPAN(":"), 59);
  const int64 second = take_field(rest, SPAN(":"), 59);
  const bool has_point = span_take(rest, SPAN("."));
  const Span fraction = has_point ? span_take_digits(rest) : SPAN("");
  if (hour < 0 || minute < 0 || second < 0 || (has_point && fraction.size == 0)) return false;
  for (size_t at = 0; hour == 24 && at < fraction.size; ++at) {
    if (fraction.bytes[at] != '0') return false;
  }
  *microseconds = (hour * 60 + minute) * 60 + second;
  for (size_t at = 0; at < 6; ++at)
    *microseconds = *microseconds * 10 + (at < fraction.size ? fraction.bytes[at] - '0' : 0);
  return hour < 24 || minute + second == 0;
}

static bool read_zone(Span rest, int64* minutes) {
  if (rest.size == 0 || span_is(rest, "Z")) return true;
  const bool is_west = rest.bytes[0] == '-';
  const int64 hour = take_field(&rest, is_west ? SPAN("-") : SPAN("+"), 14);
  const int64 minute = take_field(&rest, SPAN(":"), hour == 14 ? 0 : 59);
  *minutes = (is_west ? -1 : 1) * (hour * 60 + minute);
  return hour >= 0 && minute >= 0 && rest.size == 0;
}

static void read_moment(TermValue* value, Span name) {
  const bool is_date = span_is(name, "date");
  const bool needs_zone = span_is(name, "dateTimeStamp");
  Span rest = value->lexical;
  int64 days = 0;
  int64 microseconds = 0;
  int64 zone_minutes = 0;
  value->kind = kind_other;
  if (!is_date && !needs_zone && !span_is(name, "dateTime")) return;
  if (rest.size > longest_moment || !take_days(&rest, &days)) return;
  if (!is_date && !take_microseconds(&rest, &microseconds)) return;
  if ((needs_zone && rest.size == 0) || !read_zone(rest, &zone_minutes)) return;
  value->kind = !is_date ? kind_date_time : rest.size == 0 ? kind_date : kind_zoned_date;
  value->number = DirectFunctionCall2(
      numeric_add,
      DirectFunctionCall2(numeric_mul, NumericGetDatum(int64_to_numeric(days)),
                          NumericGetDatum(int64_to_numeric(seconds_a_day))),
      NumericGetDatum(int64_div_fast_to_numeric(microseconds - zone_minutes * USECS_PER_MINUTE, 6)));
}

static void read_typed(TermValue* value, Span name) {
  Span rest = value->lexical;
  value->kind = kind_ill_formed;
  for (size_t at = 0; at < lengthof(integer_types); ++at) {
    if (!span_is(name, integer_types[at].name)) continue;
    read_integer(value, &integer_types[at]);
    return;
  }
  if (span_is(name, "decimal")) {
    take_sign(&rest);
    if (!take_decimal(&rest) || rest.size > 0) return;
    value->kind = kind_decimal;
    value->number = numeric_of(value->lexical);
  } else if (span_is(name, "double") || span_is(name, "float")) {
    if (!read_floating(rest, &value->floating)) return;
    value->kind = span_is(name, "float") ? kind_float : kind_double;
    if (value->kind == kind_float) value->floating = (float)value->floating;
  } else if (span_is(name, "boolean")) {
    const bool is_true = span_is(rest, "true") || span_is(rest, "1");
    if (!is_true && !span_is(rest, "false") && !span_is(rest, "0")) return;
    value->kind = kind_boolean;
    value->number = NumericGetDatum(int64_to_numeric(is_true));
  } else {
    read_moment(value, name);
  }
}

TermValue value_of_term(Span term) {
  TermValue value = {.kind = kind_other, .term = term, .lexical = lexical_of(term)};
  if (value.lexical.bytes == NULL) {
    value.kind = span_starts_with(term, SPAN("_")) ? kind_blank : kind_iri;
    return value;
  }
  Span suffix = span_from(term, Min(value.lexical.size + 2, term.size));
  if (suffix.size == 0) {
    value.kind = kind_string;
  } else if (suffix.bytes[suffix.size - 1] != '>') {
    value.kind = kind_tagged_string;
  } else if (value.lexical.size <= longest_lexical &&
             span_take(&suffix, SPAN("^^<http://www.w3.org/2001/XMLSchema#"))) {
    read_typed(&value, (Span){suffix.bytes, suffix.size - 1});
  }
  return value;
}
