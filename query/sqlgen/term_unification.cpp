#include <algorithm>

#include "query/sqlgen/terms.h"
#include "query/terms/sql_text.h"

// The members of Terms that bring terms of different forms into one.
namespace roost::sparql {
namespace {

// In a shape, a part says only that it is there.
constexpr char wanted_part[] = "?";

SqlTerm text_shape() { return text_term(wanted_part, 0, true); }

SqlTerm widened_literal(SqlTerm shape, const SqlTerm& literal) {
  if (shape.type != literal.type && !(shape.is_exact_number() && literal.is_exact_number()))
    return text_shape();
  shape.type = std::max(shape.type, literal.type);
  if (shape.fixed_datatype != literal.fixed_datatype) shape.datatype = wanted_part;
  for (const TermPart& part : parts_of(literal)) shape.*part.sql = wanted_part;
  return shape;
}

// The narrowest form and parts that hold both.
SqlTerm widened(SqlTerm shape, const SqlTerm& term) {
  using Form = SqlTerm::Form;
  if (term.is(Form::unbound)) return shape;
  if (shape.is(Form::unbound)) return term;
  if (shape.is(Form::resource) && term.is(Form::resource)) {
    if (term.uri.empty()) shape.uri = {};
    return shape;
  }
  if (shape.is(Form::literal) && term.is(Form::literal)) return widened_literal(std::move(shape), term);
  const auto has_no_ids = [](const SqlTerm& one) { return one.is(Form::text) && one.may_be(resource_kinds); };
  if (has_no_ids(shape) || has_no_ids(term) || (shape.id.empty() && term.id.empty())) return text_shape();
  return mixed_term(wanted_part, wanted_part, 0);
}

}  // namespace

SqlTerm Terms::as_text(const SqlTerm& term) const {
  SqlTerm result = text_term(text(term), term.kinds, term.nullable);
  result.constant = term.constant;
  return result;
}

SqlTerm Terms::as_mixed(const SqlTerm& term) const {
  if (term.is(SqlTerm::Form::mixed)) return term;
  SqlTerm result =
      mixed_term(id(term), term.is(SqlTerm::Form::resource) ? "NULL::text" : text(term), term.kinds);
  result.nullable = term.nullable;
  result.unmapped = term.is(SqlTerm::Form::text) && term.may_be(resource_kinds);
  if (result.unmapped) result.text = only_if_sql(result.id + " IS NULL", result.text);
  return result;
}

SqlTerm Terms::conformed(const SqlTerm& term, const SqlTerm& shape) const {
  if (term.is(SqlTerm::Form::unbound)) {
    SqlTerm nulls = shape;
    nulls.nullable = true;
    for (const TermPart& part : parts_of(shape)) nulls.*part.sql = null_part_sql(shape, part);
    return nulls;
  }
  if (shape.is(SqlTerm::Form::text)) return as_text(term);
  if (shape.is(SqlTerm::Form::mixed)) return as_mixed(term);
  SqlTerm result = term;
  if (shape.uri.empty()) result.uri = {};
  if (!shape.lexical.empty()) result.lexical = lexical_part_sql(term);
  if (!shape.datatype.empty()) result.datatype = datatype_part_sql(term);
  if (!shape.language.empty()) result.language = language_part_sql(term);
  result.type = shape.type;
  return result;
}

SqlTerm Terms::unify(std::vector<SqlTerm>& terms) const {
  SqlTerm shape;
  for (const SqlTerm& term : terms) {
    const Kinds kinds = shape.kinds | term.kinds;
    shape = widened(std::move(shape), term);
    shape.kinds = kinds;
  }
  shape.constant.reset();
  shape.opaque_lexical = {};
  shape.nullable = terms.empty() || std::ranges::any_of(terms, &SqlTerm::nullable);
  shape.unmapped = shape.is(SqlTerm::Form::mixed) && std::ranges::any_of(terms, &SqlTerm::unmapped);
  for (SqlTerm& term : terms) term = conformed(term, shape);
  for (const TermPart& part : parts_of(shape)) shape.*part.sql = terms.front().*part.sql;
  return shape;
}

SqlTerm Terms::first_bound(std::vector<SqlTerm> terms) const {
  std::erase_if(terms, [](const SqlTerm& term) { return term.is(SqlTerm::Form::unbound); });
  const auto certain = std::ranges::find(terms, false, &SqlTerm::nullable);
  if (certain != terms.end()) terms.erase(certain + 1, terms.end());
  if (terms.size() == 1) return terms.front();

  SqlTerm result = unify(terms);
  result.nullable = std::ranges::all_of(terms, &SqlTerm::nullable);
  const std::vector<TermPart> parts = parts_of(result);
  const bool null_together = parts.size() == 1 || result.is(SqlTerm::Form::resource);
  for (const TermPart& part : parts) {
    std::vector<Sql> choices;
    choices.reserve(terms.size());
    for (const SqlTerm& term : terms) {
      choices.push_back(null_together ? term.*part.sql
                                      : format_sql("WHEN {} THEN {}", bound_sql(term), term.*part.sql));
    }
    result.*part.sql =
        null_together ? "coalesce(" + joined(choices, ", ") + ")" : "CASE " + joined(choices, " ") + " END";
  }
  return result;
}

}  // namespace roost::sparql
