// Keeps roost_count, from which queries count without reading the tables.
#pragma once

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "core/pg/connection.h"
#include "mapper/mapping.h"

namespace roost {

// What some writes add to the counts.
class CountChanges {
 public:
  // `columns` are the properties that have a value in the row, in any order.
  void add_row(const Mapping& mapping, TypeSetId type_set, const std::vector<PropertyIndex>& columns,
               std::int64_t rows);
  void add_side_values(PropertyIndex property, std::int64_t values);

  std::size_t size() const { return counts_.size(); }
  void enqueue(Connection& connection, const Mapping& mapping) const;

 private:
  using Key = std::pair<std::optional<TypeSetId>, std::vector<PropertyIndex>>;
  std::map<Key, std::int64_t> counts_;
  Key key_;  // spares each row an allocation
};

// For tables that are being emptied. Unlike a DELETE, it cannot miss rows that are being folded.
Sql cancel_counts_sql(const Mapping& mapping);

// Reads all tables, to which nobody else may write meanwhile.
Sql recount_sql(const Mapping& mapping);

Sql fold_counts_sql(const Mapping& mapping);

}  // namespace roost
