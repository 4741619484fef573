#include "mapper/storage/value_sql.h"

#include <utility>

#include "core/rdf/vocabulary.h"
#include "core/sql/format.h"
#include "mapper/values/native_value.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

Sql constant_sql(const std::string& text, ValueType type, const ConstantWriter& write) {
  const Sql written = type == ValueType::text ? Sql(Literal(text)) : Literal(text) + "::" + type_sql(type);
  return write ? write(text, type, written) : written;
}

Sql equals_or_is_null(const Sql& expression, std::string_view text) {
  return text.empty() ? format_sql("{} IS NULL", expression)
                      : format_sql("{} = {}", expression, Literal(text));
}

Sql long_text_equals(const Sql& column, const Sql& constant) {
  return format_sql("{} AND {} = {}", same_prefix_sql(column, constant), column, constant);
}

}  // namespace

// 200 characters are at most 800 bytes. sql/functions/1-ids.sql has the same length.
Sql text_prefix_sql(const Sql& text) { return format_sql("left({}, 200)", text); }

Sql same_prefix_sql(const Sql& left, const Sql& right) {
  return text_prefix_sql(left) + " = " + text_prefix_sql(right);
}

Sql type_sql(ValueType type) { return Sql::trusted(std::string(sql_type_name(type))); }

bool datatype_varies(const MappedProperty& property) { return !property.companions.datatype.empty(); }

ValueColumns value_columns(const MappedProperty& property, const Sql& alias) {
  const auto column = [&](const std::string& name) {
    return name.empty() ? Sql() : alias + "." + Identifier(name);
  };
  const Companions& names = property.companions;
  return {column(property.in_row() ? property.column_name : "value"), column(names.language),
          column(names.lexical), column(names.datatype)};
}

RowValues values_in_row(const MappedProperty& property, const Sql& alias, const Sql& value_alias) {
  ValueColumns columns = value_columns(property, alias);
  std::vector<Sql> arrays;
  std::vector<Sql> names;
  const auto unnest = [&](Sql& column, const Sql& name) {
    if (column.empty()) return;
    arrays.push_back(std::exchange(column, value_alias + "." + name));
    names.push_back(name);
  };
  unnest(columns.value, "value");
  unnest(columns.language, "lang");
  unnest(columns.lexical, "lexical");
  unnest(columns.datatype, "datatype");
  return {format_sql("unnest({}) AS {}({})", joined(arrays, ", "), value_alias, joined(names, ", ")),
          std::move(columns)};
}

Sql canonical_lexical_sql(ValueType type, const Sql& value) {
  switch (type) {
    case ValueType::text:
      return value;
    case ValueType::double_precision:
      return format_sql("replace({}::text, 'Infinity', 'INF')", value);
    case ValueType::date:
      return format_sql("to_char({}::timestamp, 'YYYY-MM-DD')", value);
    case ValueType::timestamptz:
      return format_sql(
          R"((rtrim(rtrim(to_char({} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US'), '0'), '.') || 'Z'))",
          value);
    default:
      return format_sql("{}::text", value);
  }
}

Sql lexical_sql(const MappedProperty& property, const ValueColumns& columns) {
  Sql canonical = canonical_lexical_sql(property.type, columns.value);
  if (columns.lexical.empty()) return canonical;
  return format_sql("coalesce({}, {})", columns.lexical, canonical);
}

Sql datatype_sql(const MappedProperty& property, const ValueColumns& columns) {
  Sql datatype = property.datatype.empty() ? "NULL::text" : Literal(property.datatype) + "::text";
  if (!columns.datatype.empty()) {
    if (property.datatype.empty()) return columns.datatype;
    datatype = format_sql("coalesce({}, {})", columns.datatype, datatype);
    if (property.type == ValueType::text) {
      datatype = format_sql("nullif({}, {})", datatype, Literal(xsd::string));
    }
  }
  if (columns.language.empty() || property.datatype.empty()) return datatype;
  return format_sql("CASE WHEN {} IS NULL THEN {} END", columns.language, datatype);
}

Sql language_sql(const ValueColumns& columns) {
  return columns.language.empty() ? "NULL::text" : columns.language;
}

Sql object_columns_sql(const MappedProperty& property, const ValueColumns& columns) {
  if (property.type == ValueType::resource) return columns.value + ", NULL::text, NULL::text, NULL::text";
  return format_sql("NULL::bigint, {}, {}, {}", lexical_sql(property, columns),
                    datatype_sql(property, columns), language_sql(columns));
}

std::optional<std::string> column_text(const MappedProperty& property, const TermView& literal) {
  if (property.type == ValueType::resource) return std::nullopt;
  if (property.type == ValueType::text) return to_stored_text(literal.value);
  NativeValue native = to_native(property.type, literal.value, literal.datatype);
  return native.misfit ? std::nullopt : std::optional(std::move(native.text));
}

std::optional<Sql> literal_constant_sql(const MappedProperty& property, const TermView& literal,
                                        const ConstantWriter& write) {
  const std::optional<std::string> text = column_text(property, literal);
  return text ? std::optional(constant_sql(*text, property.type, write)) : std::nullopt;
}

std::optional<Sql> literal_match_sql(const MappedProperty& property, const ValueColumns& columns,
                                     const TermView& literal, const ConstantWriter& write) {
  const bool tagged = !literal.language.empty();
  if (tagged ? columns.language.empty() : literal.datatype != property.datatype && columns.datatype.empty()) {
    return std::nullopt;
  }
  const std::optional<Sql> constant = literal_constant_sql(property, literal, write);
  if (!constant) return std::nullopt;

  Sql condition = property.long_text ? long_text_equals(columns.value, *constant)
                                     : format_sql("{} = {}", columns.value, *constant);
  if (property.type != ValueType::text) {
    condition += " AND " + lexical_sql(property, columns) + " = " +
                 constant_sql(std::string(literal.value), ValueType::text, write);
  }
  if (!columns.language.empty()) condition += " AND " + equals_or_is_null(columns.language, literal.language);
  if (!columns.datatype.empty() && !tagged) {
    condition += " AND " + equals_or_is_null(datatype_sql(property, columns), literal.datatype);
  }
  return condition;
}

Sql overflow_literal_match_sql(const Sql& alias, const TermView& literal, const ConstantWriter& write) {
  return format_sql("{} AND {} AND {}",
                    long_text_equals(alias + ".lexical",
                                     constant_sql(to_stored_text(literal.value), ValueType::text, write)),
                    equals_or_is_null(alias + ".datatype", literal.datatype),
                    equals_or_is_null(alias + ".lang", literal.language));
}

Sql may_hold_sql(const Mapping& mapping, const MappedProperty& property, const Sql& alias, const Sql& value) {
  const Sql column = value_columns(property, alias).value;
  if (!property.several_in_row())
    return property.long_text ? same_prefix_sql(column, value) : column + " = " + value;
  if (property.long_text)
    return mapping.sql("{schema}.roost_prefixes({}) @> ARRAY[{}]", column, text_prefix_sql(value));
  return format_sql("{} @> ARRAY[{}]::{}[]", column, value, type_sql(property.type));
}

Sql value_count_sql(const MappedProperty& property, const Sql& alias) {
  const Sql column = value_columns(property, alias).value;
  return property.several_in_row() ? format_sql("coalesce(sum(cardinality({})), 0)", column)
                                   : format_sql("count({})", column);
}

}  // namespace roost
