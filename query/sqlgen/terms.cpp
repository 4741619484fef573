#include "query/sqlgen/terms.h"

#include <limits>

#include <set>
#include "core/error.h"
#include "core/rdf/vocabulary.h"
#include "mapper/values/native_value.h"
#include "mapper/values/stored_text.h"
#include "query/terms/sql_text.h"
#include "query/terms/term_text.h"

namespace roost::sparql {
namespace {

using Form = SqlTerm::Form;

std::optional<Scalar> scalar_of(std::string_view datatype) {
  switch (natural_type(datatype)) {
    case ValueType::bigint:
      return Scalar::integer;
    case ValueType::numeric:
      return Scalar::decimal;
    case ValueType::double_precision:
      return datatype == xsd::single_precision ? Scalar::single : Scalar::real;
    case ValueType::boolean:
      return Scalar::boolean;
    case ValueType::date:
      return Scalar::date;
    case ValueType::timestamptz:
      return Scalar::date_time;
    default:
      return datatype.empty() ? std::optional(Scalar::string) : std::nullopt;
  }
}

// The type in which SQL may compute with the property's values, if the column is exact for all of them.
std::optional<Scalar> scalar_of(const MappedProperty& property) {
  const bool varies = datatype_varies(property);
  if (property.type == ValueType::numeric) return varies ? Scalar::decimal : scalar_of(property.datatype);
  if (natural_type(property.datatype) != property.type) return std::nullopt;
  if (varies && (property.type == ValueType::text || property.type == ValueType::double_precision))
    return std::nullopt;
  return scalar_of(property.datatype);
}

Sql constant_value_sql(ValueType type, const NativeValue& native) {
  if (type == ValueType::boolean) return Sql(native.integer != 0);
  if (type == ValueType::numeric) return Numeral(native.text);
  return format_sql("{}::{}", Literal(native.text), type_sql(type));
}

}  // namespace

Sql Terms::call(std::string_view name, const std::vector<Sql>& arguments) const {
  static const std::set<std::string_view> in_extension = {
      "after", "before",   "compare_floating", "contains", "double",        "ends_with",
      "float", "floating", "length",           "lexical",  "read_floating", "truth"};
  const Sql function = shortcuts_.extension && in_extension.contains(name)
                           ? "roost." + Identifier("sparql_" + std::string(name))
                           : mapping_.qualified("roost_" + std::string(name));
  return format_sql("{}({})", function, joined(arguments, ", "));
}

Sql Terms::parsed(const Sql& text) const {
  return shortcuts_.extension ? mapping_.sql("roost.sparql_parse({}, NULL::{schema}.roost_value)", text)
                              : call("parse", {text});
}

void Terms::require_new_functions(std::string_view feature) const {
  if (!has_new_functions())
    throw ConflictError(std::string(feature) +
                        " needs a store of a newer format: have its owner run `roost upgrade`");
}

SqlTerm Terms::constant(const Term& term) const {
  const Kinds kinds = term.kind == TermKind::literal ? literal_kinds
                      : term.kind == TermKind::iri   ? iri_kind
                                                     : blank_kind;
  SqlTerm result = text_term(Literal(to_term_text(term)), kinds, false);
  const std::optional<Scalar> type = term.kind == TermKind::literal ? scalar_of(term.datatype) : std::nullopt;
  if (type == Scalar::string) {
    result = literal_term(*type, Literal(to_stored_text(term.value)), false);
    if (!term.language.empty()) result.language = Literal(term.language);
  } else if (type) {
    const ValueType column = type == Scalar::integer ? ValueType::numeric : natural_type(term.datatype);
    if (const NativeValue native = to_native(column, term.value, term.datatype); !native.misfit) {
      result = literal_term(*type, constant_value_sql(column, native), false);
      result.fixed_datatype = term.datatype;
      if (native.respelled || type == Scalar::single) result.lexical = Literal(term.value);
      if (type == Scalar::single) result.value = call("float", {result.value});
    }
  }
  result.constant = term;
  return result;
}

SqlTerm Terms::compared(SqlTerm term, bool is_bound) const {
  if (!term.constant || !term.is(Form::literal) || term.is(Scalar::boolean) || term.is(Scalar::single))
    return term;
  const Term& literal = *term.constant;
  QueryParameter parameter{to_stored_text(literal.value), "text", is_bound};
  if (!term.is(Scalar::string)) {
    ValueType type = natural_type(literal.datatype);
    if (to_native(type, literal.value, literal.datatype).misfit)
      type = ValueType::numeric;  // an integer past bigint
    parameter = {to_native(type, literal.value, literal.datatype).text, type_sql(type), is_bound};
  }
  term.value = constants_.value(parameter, term.value);
  return term;
}

SqlTerm Terms::stored_as_text(const MappedProperty& property, const ValueColumns& columns) const {
  SqlTerm term = text_term(call("literal", {lexical_sql(property, columns), datatype_sql(property, columns),
                                            language_sql(columns)}),
                           is_numeric(property.type) ? number_kind : literal_kinds, false);
  term.is_opaque = !datatype_varies(property) && columns.language.empty() && !property.datatype.empty() &&
                   !property.datatype.starts_with(xsd::ns);
  if (term.is_opaque) term.opaque_lexical = lexical_sql(property, columns);
  return term;
}

SqlTerm Terms::stored(const MappedProperty& property, const ValueColumns& columns) const {
  if (property.type == ValueType::resource) return resource_term(columns.value);
  const std::optional<Scalar> type = scalar_of(property);
  if (!type) return stored_as_text(property, columns);
  SqlTerm term = literal_term(*type, columns.value, false);
  term.fixed_datatype = property.datatype;
  term.language = columns.language;
  term.is_long_text = property.long_text;
  if (!columns.lexical.empty() || type == Scalar::single) term.lexical = lexical_sql(property, columns);
  if (!columns.datatype.empty()) term.datatype = datatype_sql(property, columns);
  if (type == Scalar::single) term.value = call("float", {term.value});
  return term;
}

Sql Terms::uri_lookup(const Sql& id) const {
  return format_sql("(SELECT uri FROM {} WHERE id = {})", map_, id);
}

Sql Terms::text(const SqlTerm& term) const {
  if (term.constant) {
    const std::string text = to_term_text(*term.constant);
    return term.may_be(literal_kinds) ? Literal(text) : constants_.value({text, "text"}, Literal(text));
  }
  switch (term.form) {
    case Form::resource:
      return term.uri.empty() ? uri_lookup(term.id) : term.uri;
    case Form::literal:
      return call("literal", {lexical_part_sql(term), datatype_part_sql(term), language_part_sql(term)});
    case Form::mixed:
      return format_sql("coalesce({}, {})", term.text, uri_lookup(term.id));
    case Form::text:
      return term.text;
    default:
      return "NULL::text";
  }
}

Sql Terms::id(const SqlTerm& term) const {
  if (!term.id.empty()) return term.id;
  if (!term.may_be(resource_kinds)) return "NULL::bigint";
  if (std::optional<Sql> known = term.constant ? constants_.id(to_term_text(*term.constant)) : std::nullopt)
    return *known;
  return format_sql("(SELECT id FROM {} WHERE uri = {})", map_, text(term));
}

Sql Terms::id_among(const Sql& id, const std::vector<std::string>& iris) const {
  if (iris.empty()) return "false";
  if (iris.size() == 1) return id + " = " + this->id(constant(make_iri(iris.front())));
  std::vector<Sql> quoted;
  quoted.reserve(iris.size());
  for (const std::string& iri : iris) quoted.emplace_back(Literal(iri));
  return format_sql("{} IN (SELECT id FROM {} WHERE uri IN ({}))", id, map_, joined(quoted, ", "));
}

Sql Terms::key(const SqlTerm& term) const {
  if (term.is(Form::resource)) return term.id;
  // Term text never starts with a digit.
  if (term.is(Form::mixed)) return format_sql("coalesce({}, {}::text)", term.text, term.id);
  return value_tells_term(term) ? term.value : text(term);
}

Sql Terms::same_literals(const SqlTerm& left, const SqlTerm& right) const {
  const bool datatypes_fixed = left.datatype.empty() && right.datatype.empty();
  if (datatypes_fixed && left.fixed_datatype != right.fixed_datatype) return "false";
  Sql same_text = text(left) + " = " + text(right);
  if (left.type != right.type) return same_text;
  Sql same_value = left.value + " = " + right.value;
  if (value_tells_term(left) && value_tells_term(right)) return same_value;
  if (left.type != Scalar::string) return all_of_sql({same_value, same_text});
  if (left.language.empty() || right.language.empty())
    return all_of_sql({same_value, left.language + right.language + " IS NULL"});
  return all_of_sql({same_value, left.language + " IS NOT DISTINCT FROM " + right.language});
}

Sql Terms::same_as_mixed(const SqlTerm& mixed, const SqlTerm& other) const {
  if (!other.may_be(resource_kinds))
    return mixed.text + " = " + (other.is(Form::mixed) ? other.text : text(other));
  const bool both_unmapped = mixed.unmapped && (other.unmapped || other.is(Form::text));
  Sql same_id = mixed.id + " = " + id(other);
  if (!both_unmapped && (mixed.kinds & other.kinds & literal_kinds) == 0) return same_id;
  if (other.is(Form::mixed)) return key(mixed) + " = " + key(other);
  return other.constant ? any_of_sql({same_id, mixed.text + " = " + text(other)})
                        : text(mixed) + " = " + other.text;
}

Sql Terms::same(const SqlTerm& left, const SqlTerm& right) const {
  if (!left.may_be(right.kinds)) return "false";
  if (left.constant && right.constant) return Sql(left.constant == right.constant);
  if (left.is(Form::resource) || right.is(Form::resource)) return id(left) + " = " + id(right);
  if (left.is(Form::literal) && right.is(Form::literal)) return same_literals(left, right);
  if (left.is(Form::mixed)) return same_as_mixed(left, right);
  if (right.is(Form::mixed)) return same_as_mixed(right, left);
  return text(left) + " = " + text(right);
}

Sql Terms::same_or_error(const SqlTerm& left, const SqlTerm& right) const {
  Sql condition = same(left, right);
  const bool one_comparison =
      left.form == right.form &&
      (left.is(Form::resource) || left.is(Form::text) || (value_tells_term(left) && value_tells_term(right)));
  if (one_comparison && condition != "false") return condition;
  if (condition != "true" && condition != "false") condition = "(" + condition + ") IS TRUE";
  return only_if_sql(all_of_sql({bound_sql(left), bound_sql(right)}), condition);
}

Sql Terms::compatible(const SqlTerm& left, const SqlTerm& right) const {
  const SqlTerm& certain = left.nullable ? right : left;
  const SqlTerm& other = left.nullable ? left : right;
  if (certain.nullable || !certain.is(Form::resource) || !other.nullable || !other.may_be(resource_kinds)) {
    return any_of_sql({unbound_sql(left), unbound_sql(right), same(left, right)});
  }
  // An index can serve a range that is either one id or all of them, but not "IS NULL OR".
  const auto id_or = [&](std::int64_t limit) {
    return other.is(Form::resource)
               ? format_sql("coalesce({}, {})", other.id, limit)
               : format_sql("CASE WHEN {} THEN {} ELSE {} END", unbound_sql(other), limit, id(other));
  };
  return format_sql("{} BETWEEN {} AND {}", certain.id, id_or(0),
                    id_or(std::numeric_limits<std::int64_t>::max()));
}

}  // namespace roost::sparql
