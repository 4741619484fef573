#include "loader/store/stored_subjects.h"

#include <fmt/core.h>

#include <map>

#include "loader/holders/value.h"
#include "mapper/values/stored_text.h"
#include "mapper/values/value_sql.h"

namespace roost {
namespace {

// One field for a resource; for a literal its lexical form, datatype and language.
std::string value_fields(const MappedProperty& property, const ValueColumns& columns) {
  if (property.type == ValueType::resource) return columns.value;
  return fmt::format("CASE WHEN {} IS NOT NULL THEN {} END, {}, {}", columns.value,
                     lexical_sql(property, columns), datatype_sql(property, columns), language_sql(columns));
}

class SubjectReader {
 public:
  SubjectReader(StoreWriter& writer, TagTable& tags, RowLocks locks)
      : writer_(writer), mapping_(writer.mapping()), tags_(tags), locks_(locks) {}

  IdMap<StoredSubject> read(const std::vector<ResourceId>& ids) && {
    std::vector<ResourceId> with_rows;
    for (const auto& [table, members] : read_map(ids)) {
      read_class_table(table, id_array(members));
      with_rows.insert(with_rows.end(), members.begin(), members.end());
    }
    if (!with_rows.empty()) read_side_tables(id_array(with_rows));
    if (!subjects_.empty()) read_overflow(id_array(ids));
    return std::move(subjects_);
  }

 private:
  Rows select(const std::string& fields, const std::string& from, const std::string& ids,
              std::string_view tail = {}) {
    return writer_.connection().execute(
        fmt::format("SELECT r.id, {} FROM {} WHERE r.id = ANY ($1::bigint[]){}", fields, from, tail), {ids});
  }

  std::map<TableIndex, std::vector<ResourceId>> read_map(const std::vector<ResourceId>& ids) {
    const Rows rows = select("r.uri, r.ct::oid", mapping_.qualified("map") + " r", id_array(ids));
    std::map<std::int64_t, TableIndex> tables;
    for (const std::uint32_t oid : writer_.table_oids()) tables.emplace(oid, tables.size());
    std::map<TableIndex, std::vector<ResourceId>> members;
    for (int row = 0; row < rows.size(); ++row) {
      subjects_[rows.integer(row, 0)].uri = rows.text(row, 1);
      if (rows.is_null(row, 2)) continue;
      const auto table = tables.find(rows.integer(row, 2));
      if (table == tables.end()) damaged(rows.text(row, 1));
      members[table->second].push_back(rows.integer(row, 0));
    }
    return members;
  }

  void read_class_table(TableIndex table, const std::string& ids) {
    const std::string from = "ONLY " + mapping_.qualified(mapping_.tables[table].name) + " r";
    std::string fields = "r.type_set";
    std::vector<const MappedProperty*> columns;
    for (const PropertyIndex index : mapping_.tables[table].properties) {
      const MappedProperty& property = mapping_.properties[index];
      if (property.storage != Storage::column) continue;
      fields += ", " + value_fields(property, value_columns(property, "r"));
      columns.push_back(&property);
    }
    const Rows rows = select(fields, from, ids, locks_ == RowLocks::take ? " FOR NO KEY UPDATE" : "");
    for (int row = 0; row < rows.size(); ++row) {
      StoredSubject& subject = subjects_.at(rows.integer(row, 0));
      subject.type_set = static_cast<TypeSetId>(rows.integer(row, 1));
      if (*subject.type_set >= mapping_.type_sets.size() ||
          mapping_.type_sets[*subject.type_set].table != table)
        damaged(subject.uri);
      const TypeSet& type_set = mapping_.type_sets[*subject.type_set];
      take_classes(subject, mapping_.type_id, type_set.asserted);
      take_classes(subject, member_of_class, type_set.inferred);
      int field = 2;
      for (const MappedProperty* property : columns)
        field += take_value(subject, *property, rows, row, field);
    }
    for (const PropertyIndex index : mapping_.tables[table].properties) {
      const MappedProperty& property = mapping_.properties[index];
      if (property.storage != Storage::array) continue;
      const UnnestedValues elements = unnest_values(property, "r", "e");
      take_values(property,
                  select(value_fields(property, elements.columns), from + ", " + elements.from_item, ids));
    }
  }

  void take_classes(StoredSubject& subject, ResourceId predicate,
                    const std::vector<ClassIndex>& classes) const {
    for (const ClassIndex index : classes)
      pack_value(subject.values,
                 {.predicate = predicate, .object = mapping_.classes[index].id, .stored = Place::row});
  }

  void read_side_tables(const std::string& ids) {
    for (const MappedProperty& property : mapping_.properties) {
      if (!property.populated) continue;
      take_values(property, select(value_fields(property, value_columns(property, "r")),
                                   mapping_.qualified(property.table_name) + " r", ids));
    }
  }

  void read_overflow(const std::string& ids) {
    const Rows rows =
        writer_.connection().execute(fmt::format("SELECT subject, graph, predicate, object, lexical, "
                                                 "datatype, lang FROM {} WHERE subject = ANY ($1::bigint[])",
                                                 mapping_.qualified("overflow")),
                                     {ids});
    for (int row = 0; row < rows.size(); ++row) {
      Value value{rows.integer(row, 1), rows.integer(row, 2), rows.integer(row, 3), 0, Place::overflow};
      if (value.object == 0) read_literal(value, rows, row, 4);
      pack_value(subjects_[rows.integer(row, 0)].values, value);
    }
  }

  void take_values(const MappedProperty& property, const Rows& rows) {
    for (int row = 0; row < rows.size(); ++row)
      take_value(subjects_.at(rows.integer(row, 0)), property, rows, row, 1);
  }

  // Returns the number of fields that the value spans.
  int take_value(StoredSubject& subject, const MappedProperty& property, const Rows& rows, int row,
                 int field) {
    const bool is_resource = property.type == ValueType::resource;
    if (!rows.is_null(row, field)) {
      Value value{.predicate = property.id, .stored = property.in_row() ? Place::row : Place::side_table};
      if (is_resource) {
        value.object = rows.integer(row, field);
      } else {
        read_literal(value, rows, row, field);
      }
      pack_value(subject.values, value);
    }
    return is_resource ? 1 : 3;
  }

  void read_literal(Value& value, const Rows& rows, int row, int field) {
    value.lexical = from_stored_text(rows.text(row, field), unescaped_);
    value.tag = tags_.number(rows.text(row, field + 1), rows.text(row, field + 2));
  }

  [[noreturn]] static void damaged(std::string_view uri) {
    throw Error(fmt::format(
        "the store is damaged: map and the class tables disagree about {}; run `roost check`", uri));
  }

  StoreWriter& writer_;
  const Mapping& mapping_;
  TagTable& tags_;
  RowLocks locks_;
  IdMap<StoredSubject> subjects_;
  std::string unescaped_;
};

}  // namespace

IdMap<StoredSubject> read_stored_subjects(StoreWriter& writer, const std::vector<ResourceId>& ids,
                                          TagTable& tags, RowLocks locks) {
  if (ids.empty()) return {};
  return SubjectReader(writer, tags, locks).read(ids);
}

}  // namespace roost
