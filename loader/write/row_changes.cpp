#include "loader/write/row_changes.h"

#include "core/sql/array_text.h"
#include "mapper/sorted_list.h"
#include "mapper/storage/row_addresses.h"
#include "mapper/storage/rows/table_changes.h"

namespace roost {
namespace {

// COPY takes round trips of its own, and a staged update a temporary table. They pay off above this many
// rows.
constexpr std::uint64_t max_single_inserts = 6;
constexpr std::uint64_t max_single_updates = 500;

void insert_rows(Connection& connection, const Mapping& mapping, const TableRows& rows) {
  if (rows.count <= max_single_inserts)
    return connection.enqueue_for_each(insert_row_sql(mapping, rows.table, rows.columns), rows.rows.bytes());
  connection.copy_in(rows.copy_statement(mapping.qualified(rows.table)), rows.rows.bytes());
}

void update_rows(Connection& connection, const Mapping& mapping, const TableRows& rows) {
  if (rows.count <= max_single_updates)
    return connection.enqueue_for_each(update_row_sql(mapping, rows.table, rows.columns), rows.rows.bytes());
  const StagedUpdate update = staged_update(mapping, rows.table, rows.columns);
  connection.execute(update.prepare);
  connection.copy_in(rows.copy_statement(update.stage), rows.rows.bytes());
  connection.execute(update.apply);
}

}  // namespace

void ValueDeletions::add(const SubjectReader& reader, const MappingIndex& index, const Value& value) {
  if (value.stored != Place::side_table && value.stored != Place::overflow) return;
  addresses_[value.stored == Place::overflow ? std::nullopt : index.property(value)].push_back(
      reader.source_of(value).address);
}

void ValueDeletions::enqueue(Connection& connection, const Mapping& mapping) const {
  CountChanges counts;
  for (const auto& [property, addresses] : addresses_) {
    if (property) counts.add_side_values(*property, -std::ssize(addresses));
    const Sql table =
        property ? side_rows_sql(mapping, mapping.properties[*property]) : mapping.qualified("overflow");
    connection.enqueue(delete_at_sql(table), {text_array(addresses)});
  }
  counts.enqueue(connection, mapping);
}

void RowChanges::add_subject(const Description& subject, std::span<const PlacedValue> placed,
                             const Before& before, const SubjectReader& reader) {
  RowBuffers& rows = placement_.rows;
  if (!before.in_map) rows.add_map_row(subject.id, subject.uri, subject.type_set);

  const auto table_of = [&](std::optional<TypeSetId> type_set) {
    return type_set ? std::optional(placement_.mapping.type_sets[*type_set].table) : std::nullopt;
  };
  const std::optional<TableIndex> from = table_of(before.type_set);
  const std::optional<TableIndex> to = table_of(subject.type_set);
  if (from != to) {
    if (from) deleted_rows_[*from].push_back(subject.id);
    if (to) rows.add_class_row(subject, placed);
    if (before.in_map) moves_[to].push_back(subject.id);
  } else if (to) {
    update_row(subject, placed, before);
  }
  count_row(subject, placed, before);

  for (const PlacedValue& entry : placed) {
    const Value& value = *entry.value;
    if (entry.place == value.stored &&
        (entry.place != Place::overflow || entry.cause == reader.source_of(value).cause))
      continue;
    deleted_values_.add(reader, placement_.index, value);
    if (entry.place != Place::row) rows.add_value_row(subject.id, entry);
    if (entry.property && entry.place == Place::side_table) counts_.add_side_values(*entry.property, 1);
  }
}

void RowChanges::count_row(const Description& subject, std::span<const PlacedValue> placed,
                           const Before& before) {
  std::vector<PropertyIndex> old_columns;
  std::vector<PropertyIndex> new_columns;
  for (const PlacedValue& entry : placed) {
    if (entry.property && entry.value->stored == Place::row) old_columns.push_back(*entry.property);
    if (entry.property && entry.place == Place::row) new_columns.push_back(*entry.property);
  }
  for (const Value& value : before.removed) {
    const std::optional<PropertyIndex> property = placement_.index.property(value);
    if (property && value.stored == Place::row) old_columns.push_back(*property);
  }
  if (before.type_set) counts_.add_row(placement_.mapping, *before.type_set, old_columns, -1);
  if (subject.type_set) counts_.add_row(placement_.mapping, *subject.type_set, new_columns, 1);
}

void RowChanges::update_row(const Description& subject, std::span<const PlacedValue> placed,
                            const Before& before) {
  UpdateShape shape{placement_.mapping.type_sets[*subject.type_set].table,
                    subject.type_set != before.type_set};
  for (const PlacedValue& entry : placed) {
    if (entry.property && (entry.place == Place::row) != (entry.value->stored == Place::row))
      insert_sorted(shape.properties, *entry.property);
  }
  for (const Value& value : before.removed) {
    const std::optional<PropertyIndex> property = placement_.index.property(value);
    if (property && value.stored == Place::row) insert_sorted(shape.properties, *property);
  }
  if (!shape.has_type_set && shape.properties.empty()) return;
  placement_.rows.add_partial_row(updates_[shape], subject, placed, shape.has_type_set, shape.properties);
}

void RowChanges::apply(Connection& connection, RowCounts& rows_written) {
  const Mapping& mapping = placement_.mapping;
  const auto write = [&](const TableRows& rows, auto* how) {
    if (rows.count == 0) return;
    how(connection, mapping, rows);
    rows_written[rows.table] += rows.count;
  };
  // It goes first, since users' foreign keys may refer to it, and since it is where writers meet.
  write(placement_.rows.map(), insert_rows);
  deleted_values_.enqueue(connection, mapping);
  for (const auto& [table, ids] : deleted_rows_)
    connection.enqueue(delete_rows_sql(mapping, table), {number_array(ids)});
  for (const auto& [table, ids] : moves_) {
    connection.enqueue(relocate_sql(mapping),
                       {table ? std::optional(std::to_string(placement_.locations.of(*table))) : std::nullopt,
                        number_array(ids)});
  }
  for (const auto& [shape, rows] : updates_) write(rows, update_rows);
  for (const TableRows& rows : placement_.rows.all()) {
    if (&rows != &placement_.rows.map()) write(rows, insert_rows);
  }
  counts_.enqueue(connection, mapping);
}

}  // namespace roost
