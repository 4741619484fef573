#include "mapper/storage/rows/row_encoding.h"

#include "core/rdf/vocabulary.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

// By ValueType. PostgreSQL's built-in types have fixed oids.
constexpr std::array<std::uint32_t, value_type_names.size()> type_oids = {20,  25, 20,   1700,
                                                                          701, 16, 1082, 1184};

}  // namespace

bool keeps_exactly(const MappedProperty& property, const CellValue& literal) {
  const Companions& companions = property.companions;
  if (literal.native != nullptr && literal.native->respelled && companions.lexical.empty()) return false;
  if (property.type == ValueType::text && !property.long_text && is_long_text(literal.lexical)) return false;
  if (!literal.language.empty()) return !companions.language.empty();
  return literal.datatype == property.datatype || !companions.datatype.empty();
}

std::vector<Identifier> columns_of(const MappedProperty& property) {
  std::vector<Identifier> columns = {Identifier(property.in_row() ? property.column_name : "value")};
  for (const std::string& companion : property.companions.names()) columns.emplace_back(companion);
  return columns;
}

void RowEncoder::add_lexical(BinaryRows& rows, std::string_view lexical) {
  rows.add_text(to_stored_text(lexical, escaped_));
}

void RowEncoder::add_columns(BinaryRows& rows, const MappedProperty& property,
                             std::span<const CellValue> values) {
  add_column(rows, property, Part::value, values);
  if (!property.companions.language.empty()) add_column(rows, property, Part::language, values);
  if (!property.companions.lexical.empty()) add_column(rows, property, Part::lexical, values);
  if (!property.companions.datatype.empty()) add_column(rows, property, Part::datatype, values);
}

void RowEncoder::add_column(BinaryRows& rows, const MappedProperty& property, Part part,
                            std::span<const CellValue> values) {
  if (values.empty()) return rows.add_null();
  if (property.storage != Storage::array) return add_field(rows, property, part, values.front());
  const ValueType type = part == Part::value ? property.type : ValueType::text;
  const std::size_t begun = rows.begin_array(type_oids.at(static_cast<std::size_t>(type)), values.size());
  for (const CellValue& value : values) add_field(rows, property, part, value);
  rows.end_array(begun);
}

void RowEncoder::add_field(BinaryRows& rows, const MappedProperty& property, Part part,
                           const CellValue& value) {
  switch (part) {
    case Part::value:
      return add_value(rows, property.type, value);
    case Part::language:
      return rows.add_text_or_null(value.language);
    case Part::lexical:
      return value.native->respelled ? rows.add_text(value.lexical) : rows.add_null();
    case Part::datatype:
      if (!value.language.empty() || value.datatype == property.datatype) return rows.add_null();
      return rows.add_text(value.datatype.empty() ? xsd::string : value.datatype);
  }
}

void RowEncoder::add_value(BinaryRows& rows, ValueType type, const CellValue& value) {
  switch (type) {
    case ValueType::resource:
      return rows.add_bigint(value.resource);
    case ValueType::text:
      return add_lexical(rows, value.lexical);
    case ValueType::bigint:
    case ValueType::timestamptz:
      return rows.add_bigint(value.native->integer);
    case ValueType::numeric:
      return rows.add_numeric(value.native->text);
    case ValueType::double_precision:
      return rows.add_double(value.native->real);
    case ValueType::boolean:
      return rows.add_boolean(value.native->integer != 0);
    case ValueType::date:
      return rows.add_integer(value.native->integer);
  }
}

}  // namespace roost
