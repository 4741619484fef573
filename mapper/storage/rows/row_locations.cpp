#include "mapper/storage/rows/row_locations.h"

#include <algorithm>

#include "core/sql/array_text.h"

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

std::vector<LocatedResource> locate_resources(Connection& connection, const Mapping& mapping,
                                              const std::vector<std::string>& uris) {
  const Rows rows = connection.execute(
      mapping.sql(
          "SELECT u.n, m.id, (pg_identify_object_as_address('pg_class'::regclass, m.ct, 0)).object_names[2] "
          "FROM unnest($1::text[]) WITH ORDINALITY u(uri, n), "
          "LATERAL (SELECT id, ct FROM {schema}.map WHERE uri = u.uri OFFSET 0) m"),
      {text_array(uris)});
  std::vector<LocatedResource> located(uris.size());
  for (int row = 0; row < rows.size(); ++row) {
    LocatedResource& resource = located.at(rows.integer(row, 0) - 1);
    resource.id = rows.integer(row, 1);
    const auto table = std::ranges::find(mapping.tables, rows.text(row, 2), &ClassTable::name);
    if (table != mapping.tables.end()) resource.table = table - mapping.tables.begin();
  }
  return located;
}

}  // namespace roost
