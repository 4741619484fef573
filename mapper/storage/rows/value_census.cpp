#include "mapper/storage/rows/value_census.h"

#include <map>

#include "mapper/catalog/scripts.h"
#include "mapper/storage/table_scans.h"
#include "mapper/storage/union_all.h"

namespace roost {
namespace {

// A branch for each scan, and not for each column, since PostgreSQL plans a union in quadratic time.
Sql each_of_sql(const std::vector<Sql>& cells) {
  return cells.size() == 1 ? cells.front() : format_sql("unnest(ARRAY[{}])", joined(cells, ", "));
}

}  // namespace

Sql domain_properties_sql(const Mapping& mapping) {
  std::vector<Sql> selects = {mapping.sql(
      "SELECT o.subject, coalesce(p.number, -1) FROM {schema}.overflow o LEFT JOIN {schema}.roost_property p "
      "ON p.id = o.predicate AND p.deduced <> ARRAY[]::integer[] WHERE o.graph IS NULL")};
  for (const TableScan& scan : scans_of_store(mapping)) {
    std::vector<Sql> cells;
    std::vector<Sql> others;
    for (const auto& [property, columns] : scan.values) {
      if (property->declared.deduced.empty()) {
        others.push_back(columns.value + " IS NOT NULL");
      } else {
        cells.push_back(format_sql("CASE WHEN {} IS NOT NULL THEN {} END", columns.value,
                                   static_cast<PropertyIndex>(property - mapping.properties.data())));
      }
    }
    if (!others.empty()) cells.push_back(format_sql("CASE WHEN {} THEN -1 END", joined(others, " OR ")));
    if (!cells.empty())
      selects.push_back(format_sql("SELECT r.id, {} FROM {}", each_of_sql(cells), scan.from));
  }
  return format_sql(
      "SELECT r.id, r.type_set, held.numbers FROM {} r LEFT JOIN ("
      "SELECT id, coalesce(string_agg(DISTINCT nullif(number, -1)::text, ' '), '') AS numbers "
      "FROM ({}) v(id, number) WHERE number IS NOT NULL GROUP BY id) held USING (id)",
      all_rows_sql(mapping), union_all_sql(selects));
}

Sql mentioned_ids_sql(const Mapping& mapping) {
  std::vector<Sql> selects = {
      mapping.sql("SELECT unnest(ARRAY[subject, predicate, object, graph]) FROM {schema}.overflow"),
      mapping.sql("SELECT unnest(ARRAY[subject, predicate, object]) FROM {schema}.roost_inferred")};
  for (const TableScan& scan : scans_of_store(mapping)) {
    std::vector<Sql> links;
    for (const auto& [property, columns] : scan.values) {
      if (property->type == ValueType::resource) links.push_back(columns.value);
    }
    if (!links.empty()) selects.push_back(format_sql("SELECT {} FROM {}", each_of_sql(links), scan.from));
  }
  return union_all_sql(selects);
}

std::vector<ForeignReference> foreign_references(Connection& connection, const Mapping& mapping) {
  const Rows rows =
      connection.execute(fixed_statement(mapping.schema, "foreign_references"), {mapping.schema});
  std::vector<ForeignReference> references;
  for (int row = 0; row < rows.size(); ++row) {
    const Sql same =
        format_sql("theirs.{} = ours.{}", Identifier(rows.text(row, 4)), Identifier(rows.text(row, 5)));
    if (!rows.boolean(row, 0)) {
      references.back().ids += " AND " + same;
      continue;
    }
    const Sql table = Identifier(rows.text(row, 1)) + "." + Identifier(rows.text(row, 2));
    references.push_back({table, format_sql("SELECT ours.id FROM ONLY {} ours JOIN {} theirs ON {}",
                                            mapping.qualified(rows.text(row, 3)), table, same)});
  }
  return references;
}

}  // namespace roost
