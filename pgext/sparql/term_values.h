// Reads term text as roost_parse does.
#pragma once

#include "pgext/sparql/spans.h"

// In the order of roost_kind.
typedef enum Kind {
  kind_blank,
  kind_iri,
  kind_integer,
  kind_decimal,
  kind_float,
  kind_double,
  kind_boolean,
  kind_date_time,
  kind_date,
  kind_zoned_date,
  kind_string,
  kind_tagged_string,
  kind_ill_formed,
  kind_other,
  kind_count
} Kind;

typedef struct TermValue {
  Kind kind;
  Datum number;     // a numeric: an integer, a decimal, 0 or 1 for a boolean, or an instant; otherwise 0
  double floating;  // of a float or a double
  Span term;
  Span lexical;  // its bytes are NULL for a resource
} TermValue;

Span lexical_of(Span term);
TermValue value_of_term(Span term);

// Whether it is a lexical form of xsd:double.
bool read_floating(Span lexical, double* value);

Datum numeric_of(Span digits);

// It rounds to infinity and to zero.
double double_of_numeric(Datum number);
