#include "mapper/values/value_sql.h"

#include <fmt/core.h>

#include "core/pg/quoting.h"
#include "core/rdf/vocabulary.h"
#include "mapper/values/native_value.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

std::string equals_or_is_null(std::string_view expression, std::string_view text) {
  return text.empty() ? fmt::format("{} IS NULL", expression)
                      : fmt::format("{} = {}", expression, quote_literal(text));
}

std::string long_text_equals(std::string_view column, std::string_view constant) {
  return fmt::format("{} = {} AND {} = {}", text_prefix_sql(column), text_prefix_sql(constant), column,
                     constant);
}

}  // namespace

// 200 characters are at most 800 bytes. sql/catalog/3-functions.sql has the same length.
std::string text_prefix_sql(std::string_view text) { return fmt::format("left({}, 200)", text); }

ValueColumns value_columns(const MappedProperty& property, std::string_view alias) {
  const auto column = [&](const std::string& name) {
    return name.empty() ? name : fmt::format("{}.{}", alias, quote_identifier(name));
  };
  const Companions& names = property.companions;
  return {column(property.in_row() ? property.column_name : "value"),
          {column(names.language), column(names.lexical), column(names.datatype)}};
}

UnnestedValues unnest_values(const MappedProperty& property, std::string_view alias,
                             std::string_view element_alias) {
  ValueColumns columns = value_columns(property, alias);
  std::string arrays;
  std::string names;
  const auto unnest = [&](std::string& column, std::string_view name) {
    if (column.empty()) return;
    arrays += (arrays.empty() ? "" : ", ") + column;
    names.append(names.empty() ? "" : ", ").append(name);
    column = fmt::format("{}.{}", element_alias, name);
  };
  unnest(columns.value, "value");
  unnest(columns.companions.language, "lang");
  unnest(columns.companions.lexical, "lexical");
  unnest(columns.companions.datatype, "datatype");
  return {fmt::format("unnest({}) AS {}({})", arrays, element_alias, names), std::move(columns)};
}

std::string canonical_lexical_sql(ValueType type, std::string_view value) {
  switch (type) {
    case ValueType::text:
      return std::string(value);
    case ValueType::double_precision:
      return fmt::format("replace({}::text, 'Infinity', 'INF')", value);
    case ValueType::date:
      return fmt::format("to_char({}::timestamp, 'YYYY-MM-DD')", value);
    case ValueType::timestamptz:
      return fmt::format(
          R"((rtrim(rtrim(to_char({} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US'), '0'), '.') || 'Z'))",
          value);
    default:
      return fmt::format("{}::text", value);
  }
}

std::string lexical_sql(const MappedProperty& property, const ValueColumns& columns) {
  std::string canonical = canonical_lexical_sql(property.type, columns.value);
  if (columns.companions.lexical.empty()) return canonical;
  return fmt::format("coalesce({}, {})", columns.companions.lexical, canonical);
}

std::string datatype_sql(const MappedProperty& property, const ValueColumns& columns) {
  const Companions& companions = columns.companions;
  std::string datatype =
      property.datatype.empty() ? "NULL::text" : quote_literal(property.datatype) + "::text";
  if (!companions.datatype.empty()) {
    if (property.datatype.empty()) return companions.datatype;
    datatype = fmt::format("coalesce({}, {})", companions.datatype, datatype);
    if (property.type == ValueType::text) {
      datatype = fmt::format("nullif({}, {})", datatype, quote_literal(xsd::string));
    }
  }
  if (companions.language.empty() || property.datatype.empty()) return datatype;
  return fmt::format("CASE WHEN {} IS NULL THEN {} END", companions.language, datatype);
}

std::string language_sql(const ValueColumns& columns) {
  return columns.companions.language.empty() ? "NULL::text" : columns.companions.language;
}

std::optional<std::string> literal_constant_sql(const MappedProperty& property, const TermView& literal) {
  if (property.type == ValueType::resource) return std::nullopt;
  if (property.type == ValueType::text) return quote_literal(to_stored_text(literal.value));
  const NativeValue native = to_native(property.type, literal.value, literal.datatype);
  if (native.misfit) return std::nullopt;
  return fmt::format("{}::{}", quote_literal(native.text), sql_type_name(property.type));
}

std::optional<std::string> literal_match_sql(const MappedProperty& property, const ValueColumns& columns,
                                             const TermView& literal) {
  const Companions& companions = columns.companions;
  const bool tagged = !literal.language.empty();
  if (tagged ? companions.language.empty()
             : literal.datatype != property.datatype && companions.datatype.empty()) {
    return std::nullopt;
  }
  const std::optional<std::string> constant = literal_constant_sql(property, literal);
  if (!constant) return std::nullopt;

  std::string condition = property.long_text ? long_text_equals(columns.value, *constant)
                                             : fmt::format("{} = {}", columns.value, *constant);
  if (property.type != ValueType::text) {
    condition += " AND " + equals_or_is_null(lexical_sql(property, columns), literal.value);
  }
  if (!companions.language.empty())
    condition += " AND " + equals_or_is_null(companions.language, literal.language);
  if (!companions.datatype.empty() && !tagged) {
    condition += " AND " + equals_or_is_null(datatype_sql(property, columns), literal.datatype);
  }
  return condition;
}

std::string overflow_literal_match_sql(std::string_view alias, const TermView& literal) {
  const std::string row(alias);
  return fmt::format("{} AND {} AND {}",
                     long_text_equals(row + ".lexical", quote_literal(to_stored_text(literal.value))),
                     equals_or_is_null(row + ".datatype", literal.datatype),
                     equals_or_is_null(row + ".lang", literal.language));
}

std::string array_may_contain_sql(const Mapping& mapping, const MappedProperty& property,
                                  std::string_view alias, std::string_view value) {
  const std::string array = value_columns(property, alias).value;
  if (property.long_text) {
    return fmt::format("{}({}) @> ARRAY[{}]", mapping.qualified("roost_prefixes"), array,
                       text_prefix_sql(value));
  }
  return fmt::format("{} @> ARRAY[{}]::{}[]", array, value, sql_type_name(property.type));
}

}  // namespace roost
