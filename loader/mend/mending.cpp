#include "loader/mend/mending.h"

#include <set>

#include "loader/write/merger.h"

namespace roost {

std::uint64_t correct_overflow_marks(StoreWriter& writer) {
  Mapping next = writer.mapping();
  const Rows rows = writer.connection().execute(
      next.sql("SELECT DISTINCT predicate FROM {schema}.overflow WHERE graph IS NULL"));
  std::set<ResourceId> predicates;
  for (int row = 0; row < rows.size(); ++row) predicates.insert(rows.integer(row, 0));
  std::uint64_t changed = 0;
  const auto correct = [&](bool& mark, ResourceId predicate) {
    if (mark != predicates.contains(predicate)) ++changed;
    mark = predicates.contains(predicate);
  };
  correct(next.types_in_overflow, next.type_id);
  for (MappedProperty& property : next.properties) correct(property.in_overflow, property.id);
  writer.change_mapping(std::move(next));
  return changed;
}

void review_rows(StoreWriter& writer, std::span<const ResourceId> ids) {
  std::vector<Holder> holders;
  holders.reserve(ids.size());
  for (const ResourceId id : ids) holders.push_back({id});
  Merger(writer, nullptr).review(holders);
}

}  // namespace roost
