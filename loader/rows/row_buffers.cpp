#include "loader/rows/row_buffers.h"

#include <iterator>
#include <utility>

#include "core/rdf/vocabulary.h"
#include "core/sql/format.h"
#include "mapper/storage/ddl/table_definitions.h"
#include "mapper/storage/rows/row_encoding.h"
#include "mapper/storage/rows/row_locations.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

TableRows rows_for(const TableDefinition& definition) {
  TableRows rows{.table = definition.name};
  for (const ColumnDefinition& column : definition.columns) rows.columns.emplace_back(column.name);
  return rows;
}

BinaryRows& begin_row(TableRows& table) {
  ++table.count;
  table.rows.begin_row(table.columns.size());
  return table.rows;
}

void add_id_or_null(BinaryRows& rows, ResourceId id) { id == 0 ? rows.add_null() : rows.add_bigint(id); }

}  // namespace

Sql TableRows::copy_statement(const Sql& target, bool freeze) const {
  return format_sql("COPY {} ({}) FROM STDIN (FORMAT binary{})", target, joined(columns, ", "),
                    freeze ? Sql(", FREEZE") : "");
}

RowBuffers::RowBuffers(const Mapping& mapping, RowLocations locations)
    : mapping_(mapping), locations_(std::move(locations)), row_values_(mapping.properties.size()) {
  for (TableIndex index = 0; index < mapping.tables.size(); ++index) {
    tables_.push_back(rows_for(class_table_definition(mapping, index)));
  }
  for (const MappedProperty& property : mapping.properties) {
    tables_.push_back(property.in_side_table() ? rows_for(side_table_definition(property)) : TableRows{});
  }
  tables_.push_back({"overflow"});
  for (const char* column :
       {"subject", "predicate", "object", "graph", "cause", "lexical", "datatype", "lang"})
    tables_.back().columns.emplace_back(column);
  tables_.push_back({"map", map_columns()});
}

void RowBuffers::add_map_row(ResourceId id, std::string_view uri, std::optional<TypeSetId> type_set) {
  BinaryRows& rows = begin_row(map());
  rows.add_text(uri);
  rows.add_bigint(id);
  type_set ? rows.add_integer(locations_.of(mapping_.type_sets[*type_set].table)) : rows.add_null();
}

void RowBuffers::add_cells(BinaryRows& rows, std::span<const PlacedValue> placed,
                           std::span<const PropertyIndex> properties) {
  const auto is_cell = [](const PlacedValue& value) { return value.place == Place::row && value.property; };
  for (const PlacedValue& value : placed) {
    if (is_cell(value)) row_values_[*value.property].push_back(value.cell());
  }
  for (const PropertyIndex index : properties)
    encoder_.add_columns(rows, mapping_.properties[index], row_values_[index]);
  for (const PlacedValue& value : placed) {
    if (is_cell(value)) row_values_[*value.property].clear();
  }
}

void RowBuffers::add_class_row(const Description& subject, std::span<const PlacedValue> placed) {
  const TableIndex table = mapping_.type_sets[*subject.type_set].table;
  BinaryRows& rows = begin_row(class_table(table));
  rows.add_bigint(subject.id);
  rows.add_text(subject.uri);
  rows.add_integer(*subject.type_set);
  add_cells(rows, placed, mapping_.tables[table].properties);
}

void RowBuffers::add_partial_row(TableRows& rows, const Description& subject,
                                 std::span<const PlacedValue> placed, bool with_type_set,
                                 std::span<const PropertyIndex> properties) {
  if (rows.columns.empty()) {
    rows.table = mapping_.tables[mapping_.type_sets[*subject.type_set].table].name;
    rows.columns.emplace_back("id");
    if (with_type_set) rows.columns.emplace_back("type_set");
    for (const PropertyIndex index : properties)
      std::ranges::move(columns_of(mapping_.properties[index]), std::back_inserter(rows.columns));
  }
  BinaryRows& fields = begin_row(rows);
  fields.add_bigint(subject.id);
  if (with_type_set) fields.add_integer(*subject.type_set);
  add_cells(fields, placed, properties);
}

void RowBuffers::clear() {
  for (TableRows& table : tables_) {
    if (std::exchange(table.count, 0) > 0) table.rows = {};
  }
}

void RowBuffers::add_value_row(ResourceId subject, const PlacedValue& placed) {
  if (placed.place == Place::side_table) {
    BinaryRows& rows = begin_row(side_table(*placed.property));
    rows.add_bigint(subject);
    encoder_.add_columns(rows, mapping_.properties[*placed.property], std::array{placed.cell()});
    return;
  }
  const Value& value = *placed.value;
  BinaryRows& rows = begin_row(overflow());
  for (const ResourceId id : {subject, value.predicate, value.object, value.graph}) add_id_or_null(rows, id);
  rows.add_smallint(static_cast<std::int16_t>(placed.cause));
  const CellValue cell = placed.cell();
  placed.tag != nullptr ? encoder_.add_lexical(rows, cell.lexical) : rows.add_null();
  rows.add_text_or_null(cell.datatype);
  rows.add_text_or_null(cell.language);
}

}  // namespace roost
