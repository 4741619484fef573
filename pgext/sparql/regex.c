// Runs the regular expressions of roost_translate_regex with PCRE2, which prefers the matches that XPath
// does.
#include "pgext/sparql/spans.h"
// The server's other headers need postgres.h, which that one includes.
#include <catalog/pg_collation.h>
#include <lib/stringinfo.h>
#include <miscadmin.h>
#include <utils/memutils.h>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

enum { most_steps = 10 * 1000 * 1000, most_heap_kilobytes = 256 * 1024, kept_regexes = 8 };

typedef struct Regex {
  char* source;  // in TopMemoryContext
  pcre2_code* code;
  pcre2_match_data* match;
} Regex;

static Regex kept[kept_regexes];
static size_t oldest_kept = 0;

static void fail_regex(const char* what, int problem) {
  PCRE2_UCHAR cause[200];
  pcre2_get_error_message(problem, cause, sizeof cause);
  ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("%s: %s", what, (const char*)cause));
}

// It is in PostgreSQL's syntax, which differs only in its options and in \UXXXXXXXX.
static uint32_t to_pcre(Span source, StringInfo pattern) {
  const char* hindrance_end = span_take(&source, SPAN("!")) ? span_find(source, SPAN("!")) : NULL;
  if (hindrance_end != NULL) source = span_from(source, hindrance_end + 1 - source.bytes);
  uint32_t options = PCRE2_UTF | PCRE2_NEVER_BACKSLASH_C | PCRE2_DOTALL | PCRE2_MATCH_UNSET_BACKREF;
  if (span_take(&source, SPAN("(?w"))) {
    options |= PCRE2_MULTILINE | PCRE2_ALT_CIRCUMFLEX;
  } else if (span_take(&source, SPAN("(?s"))) {
    options |= PCRE2_DOLLAR_ENDONLY;
  }
  if (span_take(&source, SPAN("i"))) options |= PCRE2_CASELESS | PCRE2_UCP;
  span_take(&source, SPAN(")"));
  while (source.size > 0) {
    if (source.size >= 10 && span_take(&source, SPAN("\\U"))) {
      appendStringInfo(pattern, "\\x{%.8s}", source.bytes);
      source = span_from(source, 8);
    } else {
      appendStringInfoChar(pattern, source.bytes[0]);
      source = span_from(source, 1);
    }
  }
  return options;
}

// NULL, with the cause in `problem`, if it is too large.
static const Regex* regex_for(Span source, int* problem) {
  for (size_t at = 0; at < kept_regexes; ++at) {
    if (kept[at].source != NULL && span_is(source, kept[at].source)) return &kept[at];
  }
  StringInfoData pattern;
  initStringInfo(&pattern);
  const uint32_t options = to_pcre(source, &pattern);
  Regex* regex = &kept[oldest_kept++ % kept_regexes];
  if (regex->source != NULL) pfree(regex->source);
  pcre2_code_free(regex->code);
  pcre2_match_data_free(regex->match);
  *regex = (Regex){NULL, NULL, NULL};

  *problem = PCRE2_ERROR_NOMEMORY;
  pcre2_compile_context* context = pcre2_compile_context_create(NULL);
  if (context == NULL) return NULL;
  pcre2_set_newline(context, PCRE2_NEWLINE_LF);
  pcre2_set_compile_extra_options(context, PCRE2_EXTRA_ALLOW_SURROGATE_ESCAPES);
  PCRE2_SIZE place = 0;
  regex->code = pcre2_compile((PCRE2_SPTR)pattern.data, pattern.len, options, problem, &place, context);
  pcre2_compile_context_free(context);
  if (regex->code == NULL) return NULL;
  pcre2_jit_compile(regex->code, PCRE2_JIT_COMPLETE);  // where that fails, it is interpreted
  regex->match = pcre2_match_data_create_from_pattern(regex->code, NULL);
  *problem = PCRE2_ERROR_NOMEMORY;
  if (regex->match == NULL) return NULL;
  regex->source = MemoryContextStrdup(TopMemoryContext, pnstrdup(source.bytes, source.size));
  return regex;
}

// As pcre2_match.
static int search(const Regex* regex, Span string, size_t start) {
  static pcre2_match_context* limits = NULL;
  CHECK_FOR_INTERRUPTS();
  if (limits == NULL) limits = pcre2_match_context_create(NULL);
  if (limits == NULL) return PCRE2_ERROR_NOMEMORY;
  pcre2_set_match_limit(limits, most_steps);
  pcre2_set_heap_limit(limits, most_heap_kilobytes);
  const PCRE2_SPTR bytes = (PCRE2_SPTR)string.bytes;
  const int found =
      pcre2_match(regex->code, bytes, string.size, start, PCRE2_NO_UTF_CHECK, regex->match, limits);
  if (found != PCRE2_ERROR_JIT_STACKLIMIT) return found;
  return pcre2_match(regex->code, bytes, string.size, start, PCRE2_NO_UTF_CHECK | PCRE2_NO_JIT, regex->match,
                     limits);
}

static void require_outcome(int found) {
  if (found < 0 && found != PCRE2_ERROR_NOMATCH)
    fail_regex("a regular expression takes too many steps", found);
}

// From stored text. It is the same span if that has no escape.
static Span unescaped(Span stored) {
  if (span_find(stored, SPAN(STORED_ESCAPE)) == NULL) return stored;
  StringInfoData plain;
  initStringInfo(&plain);
  while (stored.size > 0) {
    const bool is_escape = span_take(&stored, SPAN(STORED_ESCAPE));
    if (stored.size == 0) break;
    appendStringInfoChar(&plain, is_escape && stored.bytes[0] == '0' ? '\0' : stored.bytes[0]);
    stored = span_from(stored, 1);
  }
  return (Span){plain.data, plain.len};
}

static void append_stored(StringInfo stored, Span plain) {
  while (plain.size > 0) {
    if (span_take(&plain, SPAN(STORED_ESCAPE))) {
      appendStringInfoString(stored, STORED_ESCAPE STORED_ESCAPE);
    } else if (span_take(&plain, SPAN("\0"))) {
      appendStringInfoString(stored, STORED_ESCAPE "0");
    } else {
      appendStringInfoCharMacro(stored, plain.bytes[0]);
      plain = span_from(plain, 1);
    }
  }
}

// PostgreSQL's engine does not backtrack, so it takes over what is too much for PCRE2, if it can.
PG_FUNCTION_INFO_V1(roost_sparql_match);
Datum roost_sparql_match(PG_FUNCTION_ARGS) {
  const Span stored = span_argument(fcinfo, 0);
  const Span source = span_argument(fcinfo, 1);
  const Span string = unescaped(stored);
  int found = 0;
  const Regex* regex = regex_for(source, &found);
  if (regex != NULL) found = search(regex, string, 0);
  const bool is_decided = regex != NULL && (found >= 0 || found == PCRE2_ERROR_NOMATCH);
  if (!is_decided && string.bytes == stored.bytes && !span_starts_with(source, SPAN("!")))
    return DirectFunctionCall2Coll(textregexeq, C_COLLATION_OID, PG_GETARG_DATUM(0), PG_GETARG_DATUM(1));
  if (regex == NULL) fail_regex("a regular expression is too large", found);
  require_outcome(found);
  PG_RETURN_BOOL(found >= 0);
}

// The template is stored text, with \\, \& for the match, and \N or \{N} for a group.
static void append_filled(StringInfo result, Span template, Span string, const PCRE2_SIZE* bounds,
                          int groups) {
  while (template.size > 0) {
    if (!span_take(&template, SPAN("\\")) || span_starts_with(template, SPAN("\\"))) {
      appendStringInfoChar(result, template.bytes[0]);
      template = span_from(template, 1);
      continue;
    }
    Span digits = {template.bytes, Min(template.size, 1)};
    if (span_take(&template, SPAN("{"))) {
      digits = span_take_digits(&template);
      span_take(&template, SPAN("}"));
    } else {
      template = span_from(template, digits.size);
    }
    const long group = strtol(pnstrdup(digits.bytes, digits.size), NULL, 10);
    if (group >= 0 && group < groups && bounds[2 * group] < bounds[2 * group + 1])
      append_stored(result,
                    (Span){string.bytes + bounds[2 * group], bounds[2 * group + 1] - bounds[2 * group]});
  }
}

PG_FUNCTION_INFO_V1(roost_sparql_replace);
Datum roost_sparql_replace(PG_FUNCTION_ARGS) {
  const Span string = unescaped(span_argument(fcinfo, 0));
  const Span template = span_argument(fcinfo, 2);
  int found = 0;
  const Regex* regex = regex_for(span_argument(fcinfo, 1), &found);
  if (regex == NULL) {
    fail_regex("a regular expression is too large", found);
    PG_RETURN_NULL();
  }
  StringInfoData result;
  initStringInfo(&result);
  size_t done = 0;
  while ((found = search(regex, string, done)) > 0) {
    const PCRE2_SIZE* bounds = pcre2_get_ovector_pointer(regex->match);
    if (bounds[1] <= bounds[0] || bounds[0] < done) PG_RETURN_NULL();  // XPath allows no empty match
    append_stored(&result, (Span){string.bytes + done, bounds[0] - done});
    append_filled(&result, template, string, bounds, found);
    done = bounds[1];
  }
  require_outcome(found);
  append_stored(&result, span_from(string, done));
  return span_datum((Span){result.data, result.len});
}
