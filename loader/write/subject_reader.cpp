#include "loader/write/subject_reader.h"

#include "core/sql/array_text.h"
#include "loader/rows/placement.h"
#include "mapper/storage/row_addresses.h"
#include "mapper/storage/rows/table_changes.h"
#include "mapper/storage/statement_keys.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

// The id and the address; for a row its type set; and for each value an id, or a lexical form, a datatype
// and a language.
Sql fields_of(const TableScan& scan) {
  Sql fields = "r.id, " + address_sql("r");
  if (scan.once_a_row) fields += ", r.type_set";
  for (const auto& [property, columns] : scan.values) {
    fields += ", ";
    fields += property->type == ValueType::resource
                  ? columns.value
                  : format_sql("CASE WHEN {value} IS NOT NULL THEN {lexical} END, {datatype}, {language}",
                               arg<"value">(columns.value), arg<"lexical">(lexical_sql(*property, columns)),
                               arg<"datatype">(datatype_sql(*property, columns)),
                               arg<"language">(language_sql(columns)));
  }
  return fields;
}

Sql select_by_ids(const TableScan& scan) {
  return format_sql("SELECT {} FROM {} WHERE r.id = ANY ($1::bigint[])", fields_of(scan), scan.from);
}

[[noreturn]] void damaged_subject(std::string_view uri) {
  throw InternalError("the store is damaged: map and the class tables disagree about " + std::string(uri) +
                      "; run `roost check`");
}

}  // namespace

SubjectReader::SubjectReader(WriteTransaction& writer, Purpose purpose)
    : connection_(writer.connection()), writer_(writer), mapping_(writer.mapping()), purpose_(purpose) {}

Sql SubjectReader::locking() const {
  return purpose_ == Purpose::change ? Sql(" FOR NO KEY UPDATE OF r") : "";
}

void SubjectReader::find(const std::vector<ResourceId>& ids) {
  if (ids.empty()) return;
  const RowLocations& locations = writer_.placement().locations;
  const Sql select =
      purpose_ == Purpose::change
          ? lock_subjects_sql(mapping_)
          : mapping_.sql("SELECT m.id, m.uri, {} FROM {schema}.map m WHERE m.id = ANY ($1::bigint[])",
                         location_sql("m"));
  connection_.enqueue(select, {number_array(ids)}, [this](const Rows& rows) { results_.push_back(rows); });
  writer_.verify_mapping();
  connection_.flush();
  const Rows& rows = results_.back();
  for (int row = 0; row < rows.size(); ++row) {
    StoredSubject& subject = subjects_[rows.integer(row, 0)];
    subject.uri = rows.text(row, 1);
    if (rows.is_null(row, 2)) continue;
    subject.table = locations.table_at(rows.integer(row, 2));
    if (!subject.table) damaged_subject(subject.uri);
    by_table_[*subject.table].push_back(rows.integer(row, 0));
  }
}

void SubjectReader::read_rows() {
  for (const auto& [table, ids] : by_table_) {
    for (const TableScan& scan : scans_of_table(mapping_, table))
      read_scan(scan, select_by_ids(scan) + (scan.once_a_row ? locking() : ""), {number_array(ids)});
  }
}

void SubjectReader::read_the_rest() {
  std::vector<ResourceId> ids;
  for (const auto& entry : subjects_) ids.push_back(entry.first);
  if (ids.empty()) return;
  const std::string subjects = number_array(ids);
  for (const MappedProperty& property : mapping_.properties) {
    if (!property.populated) continue;
    const TableScan scan = scan_of_side_table(mapping_, property);
    read_scan(scan, select_by_ids(scan), {subjects});
    connection_.flush();  // the ids are not to be queued once for each table
  }
  read_overflow("(SELECT) k", "r.subject = ANY ($1::bigint[])", {subjects});
}

void SubjectReader::read_named(std::span<const SubjectValue> wanted) {
  const MappingIndex& index = writer_.placement().index;
  std::map<PropertyIndex, std::vector<SubjectValue>> in_side_tables;
  std::array<std::vector<ResourceId>, 4> ids;
  std::array<std::vector<std::string>, 3> texts;
  for (const SubjectValue& entry : wanted) {
    const Value& value = *entry.value;
    if (const std::optional<PropertyIndex> property = index.property(value)) {
      if (mapping_.properties[*property].populated) in_side_tables[*property].push_back(entry);
      if (!mapping_.properties[*property].in_overflow) continue;
    } else if (index.asserted_class(value) || index.inferred_class(value)) {
      continue;
    }
    const std::array parts = {entry.subject, value.predicate, value.object, value.graph};
    for (std::size_t at = 0; at < parts.size(); ++at) ids[at].push_back(parts[at]);
    texts[0].push_back(to_stored_text(value.lexical));
    texts[1].push_back(writer_.tags()[value.tag].datatype);
    texts[2].push_back(writer_.tags()[value.tag].language);
  }
  for (const auto& [property, values] : in_side_tables)
    read_side_values(mapping_.properties[property], values);
  if (ids[0].empty()) return;
  Parameters parameters;
  for (const std::vector<ResourceId>& part : ids) parameters.emplace_back(number_array(part));
  for (const std::vector<std::string>& part : texts) parameters.emplace_back(text_array(part));
  read_overflow(
      "(SELECT s, p, o, g, CASE o WHEN 0 THEN x END, d, l FROM unnest($1::bigint[], $2::bigint[], "
      "$3::bigint[], "
      "$4::bigint[], $5::text[], $6::text[], $7::text[]) u(s, p, o, g, x, d, l)) "
      "k(subject, predicate, object, graph, lexical, datatype, lang)",
      overflow_key_match_sql(mapping_, "k"), std::move(parameters));
}

void SubjectReader::read_side_values(const MappedProperty& property, std::span<const SubjectValue> wanted) {
  std::vector<ResourceId> ids;
  std::vector<std::string> values;
  for (const auto& [subject, value] : wanted) {
    const std::optional<std::string> text =
        value->object != 0
            ? (property.type == ValueType::resource ? std::optional(std::to_string(value->object))
                                                    : std::nullopt)
            : column_text(property, {TermKind::literal, value->lexical, writer_.tags()[value->tag].datatype});
    if (!text) continue;
    ids.push_back(subject);
    values.push_back(*text);
  }
  if (ids.empty()) return;
  const TableScan scan = scan_of_side_table(mapping_, property);
  read_scan(scan,
            format_sql("SELECT found.* FROM unnest($1::bigint[], $2::text[]) k(id, value), "
                       "LATERAL (SELECT {fields} FROM {table} WHERE {key}{locking}) found",
                       arg<"fields">(fields_of(scan)), arg<"table">(scan.from),
                       arg<"key">(side_key_match_sql(mapping_, property, "k.id", "k.value")),
                       arg<"locking">(locking())),
            {number_array(ids), text_array(values)});
}

void SubjectReader::read_successors(std::span<const SubjectValue> vacated) {
  if (vacated.empty()) return;
  std::vector<ResourceId> subjects;
  std::vector<ResourceId> predicates;
  for (const auto& [subject, value] : vacated) {
    subjects.push_back(subject);
    predicates.push_back(value->predicate);
  }
  read_overflow(
      "unnest($1::bigint[], $2::bigint[]) k(subject, predicate)",
      format_sql(
          "r.subject = k.subject AND r.predicate = k.predicate AND r.graph IS NULL AND r.cause = {} LIMIT 1",
          static_cast<int>(OverflowCause::extra_value)),
      {number_array(subjects), number_array(predicates)});
}

void SubjectReader::read_homeless(const std::vector<ResourceId>& ids) {
  if (ids.empty()) return;
  std::vector<ResourceId> predicates;
  for (const MappedProperty& property : mapping_.properties) {
    if (property.in_overflow && property.in_row()) predicates.push_back(property.id);
  }
  if (predicates.empty()) return;
  read_overflow(
      "unnest($1::bigint[]) k(subject)",
      format_sql(
          "r.subject = k.subject AND r.predicate = ANY ($2::bigint[]) AND r.graph IS NULL AND r.cause = {}",
          static_cast<int>(OverflowCause::no_room)),
      {number_array(ids), number_array(predicates)});
}

// The rows `r` that meet the condition, for each row `k` of `wanted`.
void SubjectReader::read_overflow(const Sql& wanted, const Sql& condition, Parameters parameters) {
  const Sql select = mapping_.sql(
      "SELECT found.* FROM {wanted}, LATERAL (SELECT r.subject, {address}, r.cause, r.graph, r.predicate, "
      "r.object, "
      "r.lexical, r.datatype, r.lang FROM {schema}.overflow r WHERE {condition}{locking}) found",
      arg<"wanted">(wanted), arg<"address">(address_sql("r")), arg<"condition">(condition),
      arg<"locking">(locking()));
  connection_.enqueue(select, std::move(parameters), [this](const Rows& rows) {
    results_.push_back(rows);
    for (int row = 0; row < rows.size(); ++row) {
      Value value{rows.integer(row, 3), rows.integer(row, 4), rows.integer(row, 5), 0, Place::overflow};
      if (value.object == 0) take_literal(value, rows, row, 6);
      value.source = sources_.size();
      sources_.push_back({rows.text(row, 1), static_cast<OverflowCause>(rows.integer(row, 2))});
      subjects_[rows.integer(row, 0)].values.push_back(value);
    }
  });
}

void SubjectReader::read_scan(const TableScan& scan, const Sql& select, Parameters parameters) {
  connection_.enqueue(select, std::move(parameters), [this, scan](const Rows& rows) {
    results_.push_back(rows);
    for (int row = 0; row < rows.size(); ++row) {
      StoredSubject& subject = subjects_.at(rows.integer(row, 0));
      int field = 2;
      if (scan.once_a_row) take_type_set(subject, static_cast<TypeSetId>(rows.integer(row, field++)));
      for (const TableScan::Value& value : scan.values)
        field += take_value(subject, *value.property, rows, row, field);
    }
  });
}

void SubjectReader::take_type_set(StoredSubject& subject, TypeSetId id) const {
  if (id >= mapping_.type_sets.size() || mapping_.type_sets[id].table != subject.table)
    damaged_subject(subject.uri);
  subject.type_set = id;
  const auto take_classes = [&](ResourceId predicate, const std::vector<ClassIndex>& classes) {
    for (const ClassIndex index : classes)
      subject.values.push_back(
          {.predicate = predicate, .object = mapping_.classes[index].id, .stored = Place::row});
  };
  take_classes(mapping_.type_id, mapping_.type_sets[id].asserted);
  take_classes(member_of_class, mapping_.type_sets[id].inferred);
}

// Returns the number of fields that the value spans.
int SubjectReader::take_value(StoredSubject& subject, const MappedProperty& property, const Rows& rows,
                              int row, int field) {
  const bool is_resource = property.type == ValueType::resource;
  if (!rows.is_null(row, field)) {
    Value value{.predicate = property.id, .stored = property.in_row() ? Place::row : Place::side_table};
    if (is_resource) {
      value.object = rows.integer(row, field);
    } else {
      take_literal(value, rows, row, field);
    }
    if (!property.in_row()) {
      value.source = sources_.size();
      sources_.push_back({rows.text(row, 1)});
    }
    subject.values.push_back(value);
  }
  return is_resource ? 1 : 3;
}

void SubjectReader::take_literal(Value& value, const Rows& rows, int row, int field) {
  std::string storage;
  value.lexical = from_stored_text(rows.text(row, field), storage);
  if (!storage.empty()) value.lexical = unescaped_.emplace_back(std::move(storage));
  value.tag = writer_.tags().number(rows.text(row, field + 1), rows.text(row, field + 2));
}

}  // namespace roost
