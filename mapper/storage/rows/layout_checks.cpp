#include "mapper/storage/rows/layout_checks.h"

#include <fmt/core.h>

#include <set>

#include "mapper/catalog/scripts.h"
#include "mapper/storage/ddl/indexes.h"
#include "mapper/storage/ddl/table_definitions.h"
#include "mapper/storage/table_scans.h"

namespace roost {

std::vector<std::string> missing_structure(Connection& connection, const Mapping& mapping,
                                           bool with_indexes) {
  const Rows rows = connection.execute(fixed_statement(mapping.schema, "schema_facts"), {mapping.schema});
  std::set<std::string_view> facts;
  for (int row = 0; row < rows.size(); ++row) facts.insert(rows.text(row, 0));

  std::vector<std::string> problems;
  const auto exists = [&](std::string_view kind, const std::string& name) {
    const bool found = facts.contains("relation " + name);
    if (!found) problems.push_back(fmt::format("{} {} is missing", kind, name));
    return found;
  };
  for (const char* table : {"map", "overflow", "roost_inferred"}) exists("table", table);
  for (const char* view : {"triples", "overflow_triples", "entailed_triples"}) exists("view", view);
  for (const TableDefinition& table : table_definitions(mapping)) {
    if (!exists("table", table.name)) continue;
    for (const ColumnDefinition& column : table.columns) {
      const std::string type = column.type.text().substr(0, column.type.text().find(" NOT NULL"));
      if (facts.contains(fmt::format("column {} {} {}", table.name, column.name, type))) continue;
      problems.push_back(fmt::format("table {} has no column {} of type {}", table.name, column.name, type));
    }
    for (const std::string& parent : table.parents) {
      if (facts.contains(fmt::format("parent {} {}", table.name, parent))) continue;
      problems.push_back(fmt::format("table {} does not inherit from {}", table.name, parent));
    }
  }
  if (!problems.empty() || !with_indexes) return problems;
  for (const IndexDefinition& index : index_definitions(mapping)) {
    if (index.essential && !exists("index", index.name)) problems.back() += "; the next load builds it again";
  }
  return problems;
}

std::vector<Invariant> location_invariants(const Mapping& mapping) {
  const Sql location_of_t = format_sql("format('%I.%I', {}, t.name)::regclass", Literal(mapping.schema));
  std::vector<Invariant> invariants = {
      {"resources whose table in map is no class table",
       mapping.sql("SELECT uri FROM {schema}.map WHERE ct NOT IN (SELECT {} FROM {schema}.roost_table t)",
                   location_of_t)},
      {"resources with more than one row",
       format_sql("SELECT min(uri) FROM {} GROUP BY id HAVING count(*) > 1", all_rows_sql(mapping))},
      {"resources that map places in a table that lacks their row",
       mapping.sql("SELECT uri FROM {schema}.map m WHERE ct IS NOT NULL "
                   "AND NOT EXISTS (SELECT FROM {} WHERE id = m.id AND tableoid = m.ct)",
                   all_rows_sql(mapping))}};
  for (TableIndex table = 0; table < mapping.tables.size(); ++table) {
    if (!mapping.tables[table].populated) continue;
    invariants.push_back(
        {"rows of " + mapping.tables[table].name + " that map lacks, or places elsewhere",
         mapping.sql("SELECT r.uri FROM {} r WHERE NOT EXISTS "
                     "(SELECT FROM {schema}.map m WHERE m.id = r.id AND m.uri = r.uri AND m.ct = r.tableoid)",
                     own_rows_sql(mapping, table))});
  }
  if (mapping.inference != Inference::on) return invariants;
  invariants.push_back(
      {"inferred facts that queries would not look for",
       mapping.sql(
           "SELECT 'subject ' || r.subject FROM {schema}.roost_inferred r "
           "JOIN {schema}.roost_property p ON p.id = r.predicate JOIN {schema}.map m ON m.id = r.subject "
           "LEFT JOIN {schema}.roost_table t ON {location} = m.ct "
           "WHERE NOT CASE WHEN r.object IS NULL THEN p.inferred_literals ELSE p.inferred_links END "
           "OR t.number IS NOT NULL AND t.number <> ALL (p.inferred_subject_tables)",
           arg<"location">(location_of_t))});
  return invariants;
}

}  // namespace roost
