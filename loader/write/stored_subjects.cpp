#include "loader/write/stored_subjects.h"

#include "core/sql/array_text.h"
#include "loader/holders/value.h"
#include "mapper/storage/rows/row_locations.h"
#include "mapper/storage/table_scans.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

// One field for a resource; for a literal its lexical form, datatype and language.
Sql value_fields(const MappedProperty& property, const ValueColumns& columns) {
  if (property.type == ValueType::resource) return columns.value;
  return format_sql("CASE WHEN {value} IS NOT NULL THEN {lexical} END, {datatype}, {language}",
                    arg<"value">(columns.value), arg<"lexical">(lexical_sql(property, columns)),
                    arg<"datatype">(datatype_sql(property, columns)), arg<"language">(language_sql(columns)));
}

class SubjectReader {
 public:
  SubjectReader(StoreWriter& writer, TagTable& tags, RowLocks locks)
      : connection_(writer.connection()), mapping_(writer.mapping()), tags_(tags), locks_(locks) {}

  IdMap<StoredSubject> read(const std::vector<ResourceId>& ids) && {
    std::vector<ResourceId> with_rows;
    for (const auto& [table, members] : read_map(ids)) {
      for (const TableScan& scan : scans_of_table(mapping_, table)) read_scan(scan, number_array(members));
      with_rows.insert(with_rows.end(), members.begin(), members.end());
    }
    const std::string subjects = number_array(with_rows);
    for (const MappedProperty& property : mapping_.properties) {
      if (property.populated && !with_rows.empty())
        read_scan(scan_of_side_table(mapping_, property), subjects);
    }
    if (!subjects_.empty()) read_overflow(number_array(ids));
    return std::move(subjects_);
  }

 private:
  std::map<TableIndex, std::vector<ResourceId>> read_map(const std::vector<ResourceId>& ids) {
    const Rows rows = connection_.execute(
        mapping_.sql("SELECT m.id, m.uri, {} FROM {schema}.map m WHERE m.id = ANY ($1::bigint[])",
                     location_sql("m")),
        {number_array(ids)});
    const RowLocations locations(connection_, mapping_);
    std::map<TableIndex, std::vector<ResourceId>> members;
    for (int row = 0; row < rows.size(); ++row) {
      subjects_[rows.integer(row, 0)].uri = rows.text(row, 1);
      if (rows.is_null(row, 2)) continue;
      const std::optional<TableIndex> table = locations.table_at(rows.integer(row, 2));
      if (!table) damaged(rows.text(row, 1));
      members[*table].push_back(rows.integer(row, 0));
    }
    return members;
  }

  void read_scan(const TableScan& scan, const std::string& ids) {
    Sql fields = scan.once_a_row ? Sql("r.id, r.type_set") : "r.id";
    for (const TableScan::Value& value : scan.values)
      fields += ", " + value_fields(*value.property, value.columns);
    const Rows rows = connection_.execute(
        format_sql("SELECT {} FROM {} WHERE r.id = ANY ($1::bigint[]){}", fields, scan.from,
                   scan.once_a_row && locks_ == RowLocks::take ? Sql(" FOR NO KEY UPDATE") : ""),
        {ids});
    for (int row = 0; row < rows.size(); ++row) {
      StoredSubject& subject = subjects_.at(rows.integer(row, 0));
      int field = 1;
      if (scan.once_a_row)
        take_type_set(subject, static_cast<TypeSetId>(rows.integer(row, field++)), *scan.class_table);
      for (const TableScan::Value& value : scan.values)
        field += take_value(subject, *value.property, rows, row, field);
    }
  }

  void take_type_set(StoredSubject& subject, TypeSetId id, TableIndex table) const {
    if (id >= mapping_.type_sets.size() || mapping_.type_sets[id].table != table) damaged(subject.uri);
    subject.type_set = id;
    take_classes(subject, mapping_.type_id, mapping_.type_sets[id].asserted);
    take_classes(subject, member_of_class, mapping_.type_sets[id].inferred);
  }

  void take_classes(StoredSubject& subject, ResourceId predicate,
                    const std::vector<ClassIndex>& classes) const {
    for (const ClassIndex index : classes)
      pack_value(subject.values,
                 {.predicate = predicate, .object = mapping_.classes[index].id, .stored = Place::row});
  }

  void read_overflow(const std::string& ids) {
    const Rows rows =
        connection_.execute(mapping_.sql("SELECT subject, graph, predicate, object, lexical, datatype, lang "
                                         "FROM {schema}.overflow WHERE subject = ANY ($1::bigint[])"),
                            {ids});
    for (int row = 0; row < rows.size(); ++row) {
      Value value{rows.integer(row, 1), rows.integer(row, 2), rows.integer(row, 3), 0, Place::overflow};
      if (value.object == 0) read_literal(value, rows, row, 4);
      pack_value(subjects_[rows.integer(row, 0)].values, value);
    }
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
    throw InternalError("the store is damaged: map and the class tables disagree about " + std::string(uri) +
                        "; run `roost check`");
  }

  Connection& connection_;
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
