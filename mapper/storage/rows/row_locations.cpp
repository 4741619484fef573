#include "mapper/storage/rows/row_locations.h"

namespace roost {

Sql location_sql(const Sql& alias) { return alias + ".ct::oid"; }

std::vector<Identifier> map_columns() { return {Identifier("uri"), Identifier("id"), Identifier("ct")}; }

RowLocations::RowLocations(Connection& connection, const Mapping& mapping) {
  const Rows rows = connection.execute(
      mapping.sql(
          "SELECT format('%I.%I', $1::text, name)::regclass::oid FROM {schema}.roost_table ORDER BY number"),
      {mapping.schema});
  for (int row = 0; row < rows.size(); ++row) {
    by_table_.push_back(static_cast<RowLocation>(rows.integer(row, 0)));
    tables_.emplace(by_table_.back(), row);
  }
}

std::optional<TableIndex> RowLocations::table_at(std::int64_t location) const {
  const auto found = tables_.find(location);
  return found == tables_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<TableIndex> table_of_resource(Connection& connection, const Mapping& mapping,
                                            const std::string& uri) {
  const Rows table = connection.execute(
      mapping.sql("SELECT (pg_identify_object_as_address('pg_class'::regclass, ct, 0)).object_names[2] "
                  "FROM {schema}.map WHERE uri = $1"),
      {uri});
  for (TableIndex index = 0; table.size() > 0 && index < mapping.tables.size(); ++index) {
    if (mapping.tables[index].name == table.text(0, 0)) return index;
  }
  return std::nullopt;
}

}  // namespace roost
