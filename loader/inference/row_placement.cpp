#include "loader/inference/row_placement.h"

#include <sstream>

#include "core/sql/format.h"
#include "loader/rows/mapping_index.h"
#include "loader/write/merger.h"
#include "mapper/sorted_list.h"
#include "mapper/storage/rows/row_locations.h"

namespace roost {

void reclassify_rows(WriteTransaction& writer, const Sql& subjects, JoinMethod method,
                     std::map<std::string, std::uint64_t>& rows_written) {
  Connection& connection = writer.connection();
  connection.execute(format_sql(
      "{settings} DECLARE roost_classes CURSOR FOR SELECT t.id, string_agg(i.object::text, ' ') "
      "FROM (SELECT DISTINCT id FROM ({subjects}) t(id)) t "
      "LEFT JOIN {inferred} GROUP BY t.id ORDER BY t.id; {reset}",
      arg<"settings">(planner_settings(method)), arg<"subjects">(subjects),
      arg<"inferred">(join_sql(method, writer.mapping().qualified("roost_inferred"), "i", "i.subject = t.id",
                               format_sql("i.predicate = {} AND i.object > 0", member_of_class))),
      arg<"reset">(planner_settings(std::nullopt))));
  Merger merger(writer, nullptr);
  for (;;) {
    const Rows rows = connection.execute("FETCH 50000 FROM roost_classes");
    if (rows.size() == 0) break;
    std::vector<Holder> holders;
    for (int row = 0; row < rows.size(); ++row) {
      holders.push_back({rows.integer(row, 0)});
      std::istringstream classes{std::string(rows.text(row, 1))};
      for (ResourceId id = 0; classes >> id;)
        pack_value(holders.back().values, {.predicate = member_of_class, .object = id});
    }
    merger.reclassify(holders);
  }
  connection.execute("CLOSE roost_classes");
  for (const auto& [table, count] : merger.rows_written()) rows_written[table] += count;
}

void mark_inferred_facts(WriteTransaction& writer, Mapping& mapping, const Sql& subjects, JoinMethod method) {
  Connection& connection = writer.connection();
  const Rows rows = connection.execute(
      planner_settings(method) +
      format_sql("SET LOCAL enable_sort = off; SELECT DISTINCT i.predicate, i.object IS NULL, {location} "
                 "FROM (SELECT DISTINCT id FROM ({subjects}) t(id)) t JOIN {facts} JOIN {map}",
                 arg<"location">(location_sql("m")), arg<"subjects">(subjects),
                 arg<"facts">(join_sql(method, mapping.qualified("roost_inferred"), "i", "i.subject = t.id")),
                 arg<"map">(join_sql(method, mapping.qualified("map"), "m", "m.id = t.id"))));
  connection.execute(planner_settings(std::nullopt) + "SET LOCAL enable_sort TO DEFAULT");
  const RowLocations& locations = writer.placement().locations;
  const MappingIndex& index = writer.placement().index;
  for (int row = 0; row < rows.size(); ++row) {
    const std::optional<PropertyIndex> property = index.property({.predicate = rows.integer(row, 0)});
    if (!property) continue;
    Entailment& entailed = mapping.properties[*property].entailed;
    (rows.boolean(row, 1) ? entailed.has_literals : entailed.has_links) = true;
    if (const auto table = locations.table_at(rows.integer(row, 2)))
      insert_sorted(entailed.subject_tables, *table);
  }
}

}  // namespace roost
