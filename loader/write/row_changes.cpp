#include "loader/write/row_changes.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/sql/array_text.h"
#include "core/sql/format.h"
#include "mapper/sorted_list.h"
#include "mapper/storage/rows/table_changes.h"

namespace roost {

RowChanges::RowChanges(StoreWriter& writer, const Mapping& mapping)
    : writer_(writer),
      mapping_(mapping),
      index_(mapping),
      locations_(writer.connection(), writer.mapping()),
      inserts_(mapping, locations_),
      updates_(mapping, locations_) {}

void RowChanges::add_subject(const Description& subject, std::span<const PlacedValue> placed,
                             const Before& before) {
  if (!before.in_map) inserts_.add_map_row(subject.id, subject.uri, subject.type_set);
  change_class_row(subject, placed, before);
  change_value_rows(subject.id, placed, before.removed);
}

void RowChanges::change_class_row(const Description& subject, std::span<const PlacedValue> placed,
                                  const Before& before) {
  const auto table_of = [&](std::optional<TypeSetId> type_set) {
    return type_set ? std::optional(mapping_.type_sets[*type_set].table) : std::nullopt;
  };
  const std::optional<TableIndex> from = table_of(before.type_set);
  const std::optional<TableIndex> to = table_of(subject.type_set);
  if (from != to) {
    if (from) deletes_[mapping_.tables[*from].name].push_back(subject.id);
    if (to) inserts_.add_class_row(subject, placed);
    if (before.in_map) moves_[to].push_back(subject.id);
    return;
  }
  const auto crosses_row = [](const PlacedValue& value) {
    return (value.place == Place::row) != (value.value->stored == Place::row);
  };
  const auto was_in_row = [](const Value& value) { return value.stored == Place::row; };
  if (to && (subject.type_set != before.type_set || std::ranges::any_of(placed, crosses_row) ||
             std::ranges::any_of(before.removed, was_in_row))) {
    updates_.add_class_row(subject, placed);
  }
}

// A table that loses one of the subject's rows has them all written again; the others only gain rows.
void RowChanges::change_value_rows(ResourceId id, std::span<const PlacedValue> placed,
                                   std::span<const Value> removed) {
  bool rewrite_overflow = false;
  std::vector<PropertyIndex> rewritten;
  const auto note_loss = [&](const Value& value) {
    if (value.stored == Place::overflow) rewrite_overflow = true;
    if (value.stored == Place::side_table) insert_sorted(rewritten, *index_.property(value));
  };
  for (const Value& value : removed) note_loss(value);
  for (const PlacedValue& value : placed) {
    if (value.place != value.value->stored) note_loss(*value.value);
  }
  if (rewrite_overflow) deletes_["overflow"].push_back(id);
  for (const PropertyIndex index : rewritten) deletes_[mapping_.properties[index].table_name].push_back(id);

  for (const PlacedValue& value : placed) {
    if (value.place == Place::row) continue;
    const bool rewrite = value.place == Place::overflow ? rewrite_overflow : has(rewritten, *value.property);
    if (rewrite || value.place != value.value->stored) inserts_.add_value_row(id, value);
  }
}

void RowChanges::apply(std::map<std::string, std::uint64_t>& rows_written) {
  Connection& connection = writer_.connection();
  for (const auto& [table, ids] : deletes_)
    connection.execute(delete_subjects_sql(mapping_, table), {number_array(ids)});
  for (const auto& [table, ids] : moves_) {
    connection.execute(
        relocate_sql(mapping_),
        {table ? std::optional(std::to_string(locations_.of(*table))) : std::nullopt, number_array(ids)});
  }
  for (const TableRows& rows : updates_.all()) {
    if (rows.count == 0) continue;
    update_rows(rows);
    rows_written[rows.table] += rows.count;
  }
  for (const TableRows& rows : inserts_.all()) {
    if (rows.count == 0) continue;
    connection.copy_in(rows.copy_statement(mapping_.qualified(rows.table)), rows.rows.bytes());
    rows_written[rows.table] += rows.count;
  }
}

void RowChanges::update_rows(const TableRows& rows) {
  const StagedUpdate update = staged_update(mapping_, rows.table, rows.columns);
  writer_.connection().execute(update.prepare);
  writer_.connection().copy_in(rows.copy_statement(update.stage), rows.rows.bytes());
  writer_.connection().execute(update.apply);
}

}  // namespace roost
