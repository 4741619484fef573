// Reads the triples that indexes repeat, from just the tables that hold the subjects in question.
#pragma once

#include <vector>

#include "indexes/definition/index_layout.h"
#include "indexes/upkeep/upkeep_function.h"
#include "query/sqlgen/relations.h"

namespace roost {

class WatchedTriples {
 public:
  WatchedTriples(const sparql::RelationWriter& writer, sparql::Watch watch);

  const Mapping& mapping() const { return writer_.mapping(); }
  bool has(PropertyIndex property) const { return watched_[property]; }
  bool has_classes() const { return has_classes_; }

  // Of the roost_triple `c`, as it is stored or inferred: an index may repeat it.
  Sql is_watched_sql() const;

  // The object and the literal of a value.
  Sql value_sql(const MappedProperty& property, const ValueColumns& columns) const;
  // The literal in the row `r` of overflow or roost_inferred.
  Sql loose_literal_sql() const;

  // roost_index_rows(ids, predicates) gives what the rows of class tables hold.
  UpkeepFunction rows_function() const;
  // roost_index_values, as sparql::triples_of_sql describes it.
  UpkeepFunction values_function() const;

  // The watched properties whose side tables may have rows.
  std::vector<PropertyIndex> side_tables() const;
  // A SELECT of roost_triple, for the rows `r` of the side table that meet the condition.
  Sql side_triples_sql(PropertyIndex property, const Sql& condition) const;

 private:
  bool is_read_from_tables(PropertyIndex property) const;
  Sql parts_sql(const MappedProperty& property, const ValueColumns& columns) const;
  Sql classes_sql(TableIndex table, const std::vector<TypeSetId>& type_sets) const;
  Sql table_triples_sql(TableIndex table, const std::vector<TypeSetId>& type_sets) const;
  Sql loose_triples_sql(const Sql& rows, const Sql& wanted) const;
  Sql is_shadowed_sql(const Sql& row) const;

  const sparql::RelationWriter& writer_;
  sparql::Watch watch_;
  std::vector<bool> watched_;  // by property
  bool has_classes_ = false;
};

}  // namespace roost
