#include "loader/write/index_refresh.h"

#include "core/sql/array_text.h"

namespace roost {
namespace {

// Bounds the memory. Refreshing early does no harm: what changes later is touched again.
constexpr std::size_t most_waiting_ids = 1'000'000;

}  // namespace

IndexRefresh::IndexRefresh(WriteTransaction& writer)
    : writer_(writer), is_needed_(!writer.mapping().indexes.empty()) {}

void IndexRefresh::note(ResourceId subject, std::span<const Value> values, std::span<const Value> removed) {
  if (!is_needed_) return;
  for (const Value& value : removed) note(subject, value);
  for (const Value& value : values) {
    if (value.stored == Place::nowhere) note(subject, value);
  }
}

void IndexRefresh::note(ResourceId subject, const Value& value) {
  if (subject != last_subject_) {
    ids_.push_back(last_subject_ = subject);
    predicates_.push_back(0);
  }
  if (value.object == 0 || value.graph != 0) return;
  ids_.push_back(value.object);
  predicates_.push_back(value.predicate);
}

void IndexRefresh::catch_up() {
  if (ids_.size() >= most_waiting_ids) finish();
}

void IndexRefresh::finish() {
  if (ids_.empty()) return;
  writer_.plan_freely();
  writer_.take_turn();
  writer_.connection().execute(writer_.mapping().sql("SELECT {schema}.roost_refresh_indexes($1, $2)"),
                               {number_array(ids_), number_array(predicates_)});
  ids_.clear();
  predicates_.clear();
}

void refresh_indexes(WriteTransaction& writer, const Sql& facts) {
  if (writer.mapping().indexes.empty()) return;
  writer.take_turn();
  writer.connection().execute(writer.mapping().sql(
      "SELECT {schema}.roost_refresh_indexes(array_agg(id), array_agg(link)) FROM (SELECT DISTINCT id, link "
      "FROM ({}) f, "
      "LATERAL (VALUES (subject, 0), (object, predicate)) v(id, link) WHERE id > 0) touched "
      "HAVING count(*) > 0",
      facts));
}

}  // namespace roost
