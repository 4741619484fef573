#include "indexes/facet/concept_layout.h"

#include "indexes/facet/concept_upkeep.h"

namespace roost::sparql {

IndexLayout concept_layout(const RelationWriter& writer, const MappedIndex& index) {
  const ConceptTable table(writer, index);
  std::vector<Sql> names;
  for (const ConceptTable::Column& column : table.columns()) names.push_back(column.name);
  const Sql columns = joined(names, ", ");
  const Sql insert = format_sql("INSERT INTO {} ({})\n", table.name(), columns);
  const Sql all_rows = table.rows_sql();
  IndexLayout layout{
      // It gets its columns when it is first given a shape.
      .create = format_sql(
          "CREATE TABLE {table} (); COMMENT ON TABLE {table} IS 'Roost: the rows of a facet index';",
          arg<"table">(table.name())),
      .shape = table.shape(),
      .rebuild = {"DELETE FROM " + table.name(), insert + all_rows, "ANALYZE " + table.name()},
      .count_of_faults =
          format_sql("WITH wanted AS MATERIALIZED (SELECT ROW(w.*)::text FROM {rows} w), "
                     "stored AS MATERIALIZED (SELECT ROW({columns})::text FROM {table})\n"
                     "SELECT count(*) FROM ((TABLE wanted EXCEPT TABLE stored) UNION ALL "
                     "(TABLE stored EXCEPT TABLE wanted)) faults",
                     arg<"rows">(nested_sql(all_rows)), arg<"columns">(columns), arg<"table">(table.name()))};
  add_upkeep(layout, writer, table);
  return layout;
}

}  // namespace roost::sparql
