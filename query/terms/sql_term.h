// How an RDF term is held in SQL expressions while a query runs.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/rdf/term.h"
#include "core/sql/sql.h"

namespace roost::sparql {

// The types of literal that SQL holds natively. Numbers come first, in the order of promotion.
enum class Scalar : std::uint8_t { integer, decimal, single, real, string, boolean, date, date_time };

// What a term may be, as a set of bits.
using Kinds = unsigned;
inline constexpr Kinds iri_kind = 1;
inline constexpr Kinds blank_kind = 2;
inline constexpr Kinds number_kind = 4;
inline constexpr Kinds other_literal_kind = 8;
inline constexpr Kinds resource_kinds = iri_kind | blank_kind;
inline constexpr Kinds literal_kinds = number_kind | other_literal_kind;
inline constexpr Kinds any_kind = resource_kinds | literal_kinds;

// An RDF term as SQL values, its parts, in the narrowest form that is known to hold it. NULL stands both
// for an unbound variable and for an expression's error.
struct SqlTerm {
  enum class Form : std::uint8_t {
    resource,  // `id`; also `uri` if a scanned row has it
    literal,   // `value`; also `lexical`, `datatype` or `language` if the value does not tell them
    mixed,     // `id` for a resource that is in `map`, and otherwise `text`
    text,      // `text`, which is term text
    unbound,   // always NULL
  };

  Form form = Form::unbound;
  Kinds kinds = 0;
  bool nullable = true;
  bool unmapped = false;      // mixed: may be a resource that is not in `map`
  bool is_long_text = false;  // literal: an index has only its prefix
  bool is_opaque = false;     // text: a literal of a datatype that SPARQL does not know
  bool is_likely_number =
      false;  // text: a sum or difference, of which nothing says that it is a date or duration
  Scalar type = Scalar::string;  // literal; a decimal with a `datatype` part may also be an integer
  std::string fixed_datatype;    // literal with no `datatype` part; as in Term
  std::optional<Term> constant;

  Sql id;
  Sql uri;
  Sql text;
  Sql value;
  Sql lexical;
  Sql datatype;
  Sql language;
  Sql opaque_lexical;  // no part: the column that `text` is made from, for as long as that is in scope

  bool is(Form wanted) const { return form == wanted; }
  bool is(Scalar wanted) const { return form == Form::literal && type == wanted; }
  bool is_number() const { return form == Form::literal && type <= Scalar::real; }
  bool is_exact_number() const { return form == Form::literal && type <= Scalar::decimal; }
  bool may_be(Kinds some) const { return (kinds & some) != 0; }
  bool operator==(const SqlTerm&) const = default;
};

struct TermPart {
  Sql SqlTerm::*sql;
  std::string_view suffix;  // for the name of its column
};

// The parts that the term has.
std::vector<TermPart> parts_of(const SqlTerm& term);

Sql part_type_sql(const SqlTerm& term, const TermPart& part);
// A NULL of that type.
Sql null_part_sql(const SqlTerm& term, const TermPart& part);

// The length of all of its SQL.
std::size_t sql_size(const SqlTerm& term);

std::string_view datatype_iri(Scalar type);

SqlTerm resource_term(Sql id, Sql uri = {});
SqlTerm mixed_term(Sql id, Sql text, Kinds kinds);
SqlTerm text_term(Sql text, Kinds kinds, bool nullable);
SqlTerm literal_term(Scalar type, Sql value, bool nullable);
SqlTerm boolean_term(const Sql& condition);

Sql bound_sql(const SqlTerm& term);
Sql unbound_sql(const SqlTerm& term);

// The parts of a term of the literal form, whether or not it has them as parts.
Sql lexical_part_sql(const SqlTerm& literal);
Sql datatype_part_sql(const SqlTerm& literal);
Sql language_part_sql(const SqlTerm& literal);

// Whether two terms like this one are the same if their `value`s are equal.
bool value_tells_term(const SqlTerm& literal);

// The term with parts that are pairwise not distinct exactly if two such terms are the same or both unbound.
SqlTerm with_identity(SqlTerm term);

}  // namespace roost::sparql
