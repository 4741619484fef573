#include "query/terms/sql_term.h"

#include "core/rdf/vocabulary.h"
#include "mapper/storage/value_sql.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {
namespace {

struct ScalarFacts {
  std::string_view datatype;
  ValueType column;
};

constexpr std::array<ScalarFacts, 8> scalar_facts = {{
    {xsd::integer, ValueType::bigint},
    {xsd::decimal, ValueType::numeric},
    {xsd::single_precision, ValueType::double_precision},
    {xsd::double_precision, ValueType::double_precision},
    {"", ValueType::text},
    {xsd::boolean, ValueType::boolean},
    {xsd::date, ValueType::date},
    {xsd::date_time, ValueType::timestamptz},
}};

ValueType column_type(Scalar type) { return scalar_facts.at(static_cast<std::size_t>(type)).column; }

// 1.0 and 1.00 are equal in SQL, and so are 0 and -0.
bool equal_values_print_alike(Scalar type) { return type == Scalar::integer || type > Scalar::real; }

const Sql& leading_part(const SqlTerm& term) {
  if (term.is(SqlTerm::Form::resource)) return term.id;
  return term.is(SqlTerm::Form::literal) ? term.value : term.text;
}

}  // namespace

std::vector<TermPart> parts_of(const SqlTerm& term) {
  std::vector<TermPart> parts = {{&SqlTerm::id, ""},
                                 {&SqlTerm::uri, "_uri"},
                                 {&SqlTerm::text, term.id.empty() ? "" : "_term"},
                                 {&SqlTerm::value, ""},
                                 {&SqlTerm::lexical, "_lexical"},
                                 {&SqlTerm::datatype, "_datatype"},
                                 {&SqlTerm::language, "_lang"}};
  std::erase_if(parts, [&](const TermPart& part) { return (term.*part.sql).empty(); });
  return parts;
}

Sql part_type_sql(const SqlTerm& term, const TermPart& part) {
  if (part.sql == &SqlTerm::value) return type_sql(column_type(term.type));
  return part.sql == &SqlTerm::id ? Sql("bigint") : "text";
}

Sql null_part_sql(const SqlTerm& term, const TermPart& part) { return "NULL::" + part_type_sql(term, part); }

std::size_t sql_size(const SqlTerm& term) {
  std::size_t size = 0;
  for (const TermPart& part : parts_of(term)) size += (term.*part.sql).size();
  return size;
}

std::string_view datatype_iri(Scalar type) {
  return scalar_facts.at(static_cast<std::size_t>(type)).datatype;
}

SqlTerm resource_term(Sql id, Sql uri) {
  return {.form = SqlTerm::Form::resource,
          .kinds = resource_kinds,
          .nullable = false,
          .id = std::move(id),
          .uri = std::move(uri)};
}

SqlTerm mixed_term(Sql id, Sql text, Kinds kinds) {
  return {.form = SqlTerm::Form::mixed,
          .kinds = kinds,
          .nullable = false,
          .id = std::move(id),
          .text = std::move(text)};
}

SqlTerm text_term(Sql text, Kinds kinds, bool nullable) {
  return {.form = SqlTerm::Form::text, .kinds = kinds, .nullable = nullable, .text = std::move(text)};
}

SqlTerm literal_term(Scalar type, Sql value, bool nullable) {
  return {.form = SqlTerm::Form::literal,
          .kinds = type <= Scalar::real ? number_kind : other_literal_kind,
          .nullable = nullable,
          .type = type,
          .fixed_datatype = std::string(datatype_iri(type)),
          .value = std::move(value)};
}

SqlTerm boolean_term(const Sql& condition) {
  return literal_term(Scalar::boolean, "(" + condition + ")", true);
}

Sql bound_sql(const SqlTerm& term) {
  if (term.is(SqlTerm::Form::unbound)) return "false";
  if (!term.nullable) return "true";
  if (term.is(SqlTerm::Form::mixed))
    return any_of_sql({term.id + " IS NOT NULL", term.text + " IS NOT NULL"});
  return leading_part(term) + " IS NOT NULL";
}

Sql unbound_sql(const SqlTerm& term) {
  if (term.is(SqlTerm::Form::unbound)) return "true";
  if (!term.nullable) return "false";
  if (term.is(SqlTerm::Form::mixed)) return all_of_sql({term.id + " IS NULL", term.text + " IS NULL"});
  return leading_part(term) + " IS NULL";
}

Sql lexical_part_sql(const SqlTerm& literal) {
  if (!literal.lexical.empty()) return literal.lexical;
  return canonical_lexical_sql(column_type(literal.type),
                               literal.type == Scalar::single ? literal.value + "::real" : literal.value);
}

Sql datatype_part_sql(const SqlTerm& literal) {
  if (!literal.datatype.empty()) return literal.datatype;
  return literal.fixed_datatype.empty() ? Sql("NULL::text") : Literal(literal.fixed_datatype);
}

Sql language_part_sql(const SqlTerm& literal) {
  return literal.language.empty() ? "NULL::text" : literal.language;
}

bool value_tells_term(const SqlTerm& literal) {
  return literal.is(SqlTerm::Form::literal) && parts_of(literal).size() == 1 &&
         equal_values_print_alike(literal.type);
}

SqlTerm with_identity(SqlTerm term) {
  if (!term.is(SqlTerm::Form::literal)) return term;
  if (!equal_values_print_alike(term.type)) term.lexical = lexical_part_sql(term);
  for (Sql* part : {&term.datatype, &term.language}) {
    if (!part->empty()) *part = only_if_sql(bound_sql(term), *part);
  }
  return term;
}

}  // namespace roost::sparql
