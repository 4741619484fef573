#include "loader/store/row_changes.h"

#include <fmt/format.h>

#include <algorithm>

#include "mapper/sorted_list.h"

namespace roost {

RowChanges::RowChanges(StoreWriter& writer, const Mapping& mapping)
    : writer_(writer),
      mapping_(mapping),
      index_(mapping),
      table_oids_(writer.table_oids()),
      inserts_(mapping, table_oids_),
      updates_(mapping, table_oids_) {}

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
  for (const auto& [table, ids] : deletes_) {
    connection.execute(fmt::format("DELETE FROM ONLY {} WHERE {} = ANY ($1::bigint[])",
                                   mapping_.qualified(table), table == "overflow" ? "subject" : "id"),
                       {id_array(ids)});
  }
  for (const auto& [table, ids] : moves_) {
    connection.execute(
        fmt::format("UPDATE {} SET ct = $1::oid WHERE id = ANY ($2::bigint[])", mapping_.qualified("map")),
        {table ? std::optional(std::to_string(table_oids_[*table])) : std::nullopt, id_array(ids)});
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

// An UPDATE rather than a DELETE and an INSERT, so that users' foreign keys and own columns survive.
void RowChanges::update_rows(const TableRows& rows) {
  Connection& connection = writer_.connection();
  const std::string table = mapping_.qualified(rows.table);
  const std::span<const std::string> changing = std::span(rows.columns).subspan(2);  // all but id and uri
  connection.execute(fmt::format("CREATE TEMP TABLE roost_stage AS SELECT {} FROM ONLY {} WITH NO DATA",
                                 fmt::join(rows.columns, ", "), table));
  connection.copy_in(rows.copy_statement("pg_temp.roost_stage"), rows.rows.bytes());
  connection.execute(
      fmt::format("ANALYZE pg_temp.roost_stage (id); "
                  "UPDATE ONLY {} t SET ({}) = ROW(s.{}) FROM pg_temp.roost_stage s WHERE t.id = s.id; "
                  "DROP TABLE pg_temp.roost_stage",
                  table, fmt::join(changing, ", "), fmt::join(changing, ", s.")));
}

}  // namespace roost
