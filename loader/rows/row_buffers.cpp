#include "loader/rows/row_buffers.h"

#include <fmt/format.h>

#include "core/pg/quoting.h"
#include "core/rdf/vocabulary.h"
#include "mapper/ddl/table_definitions.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

// By ValueType. PostgreSQL's built-in types have fixed oids.
constexpr std::array<std::uint32_t, value_type_names.size()> type_oids = {20,  25, 20,   1700,
                                                                          701, 16, 1082, 1184};

TableRows rows_for(const TableDefinition& definition) {
  TableRows rows{.table = definition.name};
  for (const ColumnDefinition& column : definition.columns)
    rows.columns.push_back(quote_identifier(column.name));
  return rows;
}

BinaryRows& begin_row(TableRows& table) {
  ++table.count;
  table.rows.begin_row(table.columns.size());
  return table.rows;
}

void add_id_or_null(BinaryRows& rows, ResourceId id) { id == 0 ? rows.add_null() : rows.add_bigint(id); }

void add_text_or_null(BinaryRows& rows, std::string_view text) {
  text.empty() ? rows.add_null() : rows.add_text(text);
}

}  // namespace

std::string TableRows::copy_statement(const std::string& quoted_target, bool freeze) const {
  return fmt::format("COPY {} ({}) FROM STDIN (FORMAT binary{})", quoted_target, fmt::join(columns, ", "),
                     freeze ? ", FREEZE" : "");
}

RowBuffers::RowBuffers(const Mapping& mapping, std::vector<std::uint32_t> table_oids)
    : mapping_(mapping), table_oids_(std::move(table_oids)), row_values_(mapping.properties.size()) {
  for (TableIndex index = 0; index < mapping.tables.size(); ++index) {
    tables_.push_back(rows_for(class_table_definition(mapping, index)));
  }
  for (const MappedProperty& property : mapping.properties) {
    tables_.push_back(property.storage == Storage::side_table ? rows_for(side_table_definition(property))
                                                              : TableRows{});
  }
  tables_.push_back(
      {"overflow", {"subject", "predicate", "object", "graph", "cause", "lexical", "datatype", "lang"}});
  tables_.push_back({"map", {"uri", "id", "ct"}});
}

void RowBuffers::add_map_row(ResourceId id, std::string_view uri, std::optional<TypeSetId> type_set) {
  BinaryRows& rows = begin_row(map());
  rows.add_text(uri);
  rows.add_bigint(id);
  type_set ? rows.add_integer(table_oids_[mapping_.type_sets[*type_set].table]) : rows.add_null();
}

void RowBuffers::add_class_row(const Description& subject, std::span<const PlacedValue> placed) {
  for (const PlacedValue& value : placed) {
    if (value.place == Place::row && value.property) row_values_[*value.property].push_back(&value);
  }
  const TableIndex table = mapping_.type_sets[*subject.type_set].table;
  BinaryRows& rows = begin_row(class_table(table));
  rows.add_bigint(subject.id);
  rows.add_text(subject.uri);
  rows.add_integer(*subject.type_set);
  for (const PropertyIndex index : mapping_.tables[table].properties) {
    add_columns(rows, mapping_.properties[index], row_values_[index]);
    row_values_[index].clear();
  }
}

void RowBuffers::add_value_row(ResourceId subject, const PlacedValue& placed) {
  if (placed.place == Place::side_table) {
    BinaryRows& rows = begin_row(side_table(*placed.property));
    rows.add_bigint(subject);
    add_columns(rows, mapping_.properties[*placed.property], std::array{&placed});
    return;
  }
  const Value& value = *placed.value;
  BinaryRows& rows = begin_row(overflow());
  for (const ResourceId id : {subject, value.predicate, value.object, value.graph}) add_id_or_null(rows, id);
  rows.add_smallint(static_cast<std::int16_t>(placed.cause));
  placed.tag != nullptr ? add_value(rows, ValueType::text, placed) : rows.add_null();
  add_text_or_null(rows, placed.tag != nullptr ? placed.tag->datatype : std::string_view());
  add_text_or_null(rows, placed.tag != nullptr ? placed.tag->language : std::string_view());
}

void RowBuffers::add_columns(BinaryRows& rows, const MappedProperty& property,
                             std::span<const PlacedValue* const> values) {
  add_column(rows, property, Part::value, values);
  if (!property.companions.language.empty()) add_column(rows, property, Part::language, values);
  if (!property.companions.lexical.empty()) add_column(rows, property, Part::lexical, values);
  if (!property.companions.datatype.empty()) add_column(rows, property, Part::datatype, values);
}

void RowBuffers::add_column(BinaryRows& rows, const MappedProperty& property, Part part,
                            std::span<const PlacedValue* const> values) {
  if (values.empty()) return rows.add_null();
  if (property.storage != Storage::array) return add_field(rows, property, part, *values.front());
  const ValueType type = part == Part::value ? property.type : ValueType::text;
  const std::size_t begun = rows.begin_array(type_oids.at(static_cast<std::size_t>(type)), values.size());
  for (const PlacedValue* placed : values) add_field(rows, property, part, *placed);
  rows.end_array(begun);
}

void RowBuffers::add_field(BinaryRows& rows, const MappedProperty& property, Part part,
                           const PlacedValue& placed) {
  switch (part) {
    case Part::value:
      return add_value(rows, property.type, placed);
    case Part::language:
      return add_text_or_null(rows, placed.tag->language);
    case Part::lexical:
      return placed.native->respelled ? rows.add_text(placed.value->lexical) : rows.add_null();
    case Part::datatype:
      if (!placed.tag->language.empty() || placed.tag->datatype == property.datatype) return rows.add_null();
      return rows.add_text(placed.tag->datatype.empty() ? xsd::string : placed.tag->datatype);
  }
}

void RowBuffers::add_value(BinaryRows& rows, ValueType type, const PlacedValue& placed) {
  switch (type) {
    case ValueType::resource:
      return rows.add_bigint(placed.value->object);
    case ValueType::text:
      return rows.add_text(to_stored_text(placed.value->lexical, escaped_));
    case ValueType::bigint:
    case ValueType::timestamptz:
      return rows.add_bigint(placed.native->integer);
    case ValueType::numeric:
      return rows.add_numeric(placed.native->text);
    case ValueType::double_precision:
      return rows.add_double(placed.native->real);
    case ValueType::boolean:
      return rows.add_boolean(placed.native->integer != 0);
    case ValueType::date:
      return rows.add_integer(placed.native->integer);
  }
}

}  // namespace roost
