#include "mapper/storage/rows/kept_counts.h"

#include "core/sql/array_text.h"
#include "mapper/sorted_list.h"

namespace roost {

void CountChanges::add_row(const Mapping& mapping, TypeSetId type_set,
                           const std::vector<PropertyIndex>& columns, std::int64_t rows) {
  key_.first = type_set;
  key_.second = columns;
  std::erase_if(key_.second, [&](PropertyIndex index) { return !mapping.properties[index].one_in_row(); });
  sort_unique(key_.second);
  counts_[key_] += rows;
}

void CountChanges::add_side_values(PropertyIndex property, std::int64_t values) {
  key_.first.reset();
  key_.second.assign(1, property);
  counts_[key_] += values;
}

void CountChanges::enqueue(Connection& connection, const Mapping& mapping) const {
  std::vector<std::int64_t> type_sets;
  std::vector<std::string> properties;
  std::vector<std::int64_t> numbers;
  for (const auto& [key, number] : counts_) {
    if (number == 0) continue;
    type_sets.push_back(key.first ? std::int64_t{*key.first} : -1);
    properties.push_back(number_array(key.second));
    numbers.push_back(number);
  }
  if (numbers.empty()) return;
  connection.enqueue(mapping.sql("INSERT INTO {schema}.roost_count SELECT nullif(t, -1), p::integer[], n "
                                 "FROM unnest($1::integer[], $2::text[], $3::bigint[]) c(t, p, n)"),
                     {number_array(type_sets), text_array(properties), number_array(numbers)});
}

Sql cancel_counts_sql(const Mapping& mapping) {
  return mapping.sql(
      "INSERT INTO {schema}.roost_count SELECT type_set, properties, -sum(n) FROM {schema}.roost_count "
      "GROUP BY 1, 2 HAVING sum(n) <> 0");
}

Sql recount_sql(const Mapping& mapping) {
  return mapping.sql("INSERT INTO {schema}.roost_count SELECT * FROM {schema}.roost_miscounts(); ") +
         fold_counts_sql(mapping);
}

Sql fold_counts_sql(const Mapping& mapping) { return mapping.sql("SELECT {schema}.roost_fold_counts()"); }

}  // namespace roost
