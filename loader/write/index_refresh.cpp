#include "loader/write/index_refresh.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "core/sql/array_text.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

constexpr std::size_t most_waiting_note_bytes = std::size_t{16} << 20U;

// A literal as term text, quoted as a field of a row.
std::string literal_field(const Value& value, const TagTable::Tag& tag) {
  std::string text = '"' + to_stored_text(value.lexical) + '"';
  if (!tag.language.empty()) {
    text += '@' + tag.language;
  } else if (!tag.datatype.empty()) {
    text += "^^<" + tag.datatype + '>';
  }
  const std::string array = text_array(std::array<std::string_view, 1>{text});
  return array.substr(1, array.size() - 2);
}

Sql keeping_notes_sql(const Mapping& mapping, const Sql& facts, bool named) {
  return mapping.sql(
      "WITH fact AS ({}) SELECT {schema}.roost_keep_notes(array_agg(note)) FROM (SELECT (subject, predicate, "
      "object, "
      "{schema}.roost_literal(lexical, datatype, lang), {}, NULL, NULL)::{schema}.roost_triple AS note, "
      "row_number() OVER () / 1000 AS part FROM fact WHERE {}) f GROUP BY part",
      facts, named, named ? Sql("object IS NULL") : "object IS NULL OR object > 0");
}

}  // namespace

IndexRefresh::IndexRefresh(WriteTransaction& writer)
    : writer_(writer), is_needed_(!writer.mapping().indexes.empty()) {}

void IndexRefresh::note(ResourceId subject, std::span<const Value> values, std::span<const Value> removed) {
  if (!is_needed_) return;
  for (const Value& value : removed) note(subject, value, false);
  for (const Value& value : values) {
    if (value.stored == Place::nowhere) note(subject, value, true);
  }
}

void IndexRefresh::note(ResourceId subject, const Value& value, bool has_come) {
  if (value.object != 0 && value.graph != 0) return;
  const std::string object = value.object != 0 ? std::to_string(value.object) + ','
                                               : ',' + literal_field(value, writer_.tags()[value.tag]);
  notes_.push_back(
      fmt::format("({},{},{},{},{},)", subject, value.predicate, object, value.graph != 0, has_come));
  bytes_ += notes_.back().size();
  has_notes_ = true;
}

void IndexRefresh::catch_up() {
  if (bytes_ >= most_waiting_note_bytes) send("roost_keep_notes");
}

void IndexRefresh::finish() {
  if (!std::exchange(has_notes_, false)) return;
  send("roost_finish_notes");
  writer_.may_have_taken_turn();
}

void IndexRefresh::send(const Sql& function) {
  writer_.connection().enqueue(writer_.mapping().sql("SELECT {schema}.{}($1)", function),
                               {text_array(notes_)});
  notes_.clear();
  bytes_ = 0;
}

// The caller has the turn, so a stale index stays so until this transaction builds it.
void refresh_indexes(WriteTransaction& writer, const Sql& facts, Parameters parameters) {
  if (std::ranges::all_of(writer.mapping().indexes, &MappedIndex::stale)) return;
  writer.connection().enqueue(keeping_notes_sql(writer.mapping(), facts, false), std::move(parameters));
}

void delete_from_named_graphs(WriteTransaction& writer, const Sql& deletion) {
  const Mapping& mapping = writer.mapping();
  if (std::ranges::count(mapping.indexes, IndexKind::text, &MappedIndex::kind) == 0) {
    writer.connection().execute(deletion);
    return;
  }
  writer.connection().execute(keeping_notes_sql(mapping, deletion + " RETURNING *", true) +
                              mapping.sql("; SELECT {schema}.roost_catch_up_indexes()"));
  writer.may_have_taken_turn();
}

}  // namespace roost
