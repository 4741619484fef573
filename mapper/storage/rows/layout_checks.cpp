#include "mapper/storage/rows/layout_checks.h"

#include <fmt/core.h>

#include <set>

#include "mapper/catalog/scripts.h"
#include "mapper/storage/ddl/indexes.h"
#include "mapper/storage/ddl/table_definitions.h"
#include "mapper/storage/packed_copy.h"
#include "mapper/storage/table_scans.h"

namespace roost {

namespace {

std::set<std::string_view> facts_in(const Rows& rows) {
  std::set<std::string_view> facts;
  for (int row = 0; row < rows.size(); ++row) facts.insert(rows.text(row, 0));
  return facts;
}

}  // namespace

std::vector<std::string> missing_structure(Connection& connection, const Mapping& mapping) {
  const Rows rows = connection.execute(fixed_statement(mapping.schema, "schema_facts"), {mapping.schema});
  const std::set<std::string_view> facts = facts_in(rows);

  std::vector<std::string> problems;
  const auto exists = [&](std::string_view kind, const std::string& name) {
    const bool found = facts.contains("relation " + name);
    if (!found) problems.push_back(fmt::format("{} {} is missing", kind, name));
    return found;
  };
  for (const char* table : {"map", "overflow", "roost_inferred"}) exists("table", table);
  for (const char* view : {"triples", "overflow_triples", "entailed_triples"}) exists("view", view);
  std::vector<TableDefinition> tables = table_definitions(mapping);
  if (mapping.has_packed_copy()) tables.push_back(packed_table_definition(mapping));
  for (const TableDefinition& table : tables) {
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
  return problems;
}

std::vector<std::string> missing_keys(Connection& connection, const Mapping& mapping) {
  const Rows rows = connection.execute(fixed_statement(mapping.schema, "schema_facts"), {mapping.schema});
  const std::set<std::string_view> facts = facts_in(rows);
  std::vector<std::string> problems;
  for (const IndexDefinition& index : index_definitions(mapping)) {
    // Format 1 had no keys on these, and the upgrade builds them.
    if (mapping.is_format_1 && index.name.find("$key") != std::string::npos) continue;
    if (index.essential && !facts.contains("relation " + index.name))
      problems.push_back(fmt::format("index {} is missing; the next load builds it again", index.name));
  }
  return problems;
}

std::vector<Invariant> shortcut_invariants(const Mapping& mapping) {
  std::vector<Invariant> invariants;
  std::vector<TypeSetId> copied_type_sets;
  for (TypeSetId id = 0; id < mapping.type_sets.size(); ++id) {
    if (mapping.tables[mapping.type_sets[id].table].is_copied()) copied_type_sets.push_back(id);
  }
  const Sql copy = mapping.qualified(packed_table);
  if (mapping.may_read_counts)
    invariants.push_back({"kept counts that differ from the tables'",
                          mapping.sql("SELECT c::text FROM {schema}.roost_miscounts() c")});
  if (mapping.may_read_packed) {
    invariants.push_back(
        {"rows of the packed copy that no packed table has",
         mapping.sql("SELECT c.uri FROM {} c WHERE c.type_set <> ALL (ARRAY[{}]::integer[]) OR NOT EXISTS "
                     "(SELECT FROM {} r WHERE r.id = c.id AND r.type_set = c.type_set)",
                     copy, joined(copied_type_sets, ", "), all_rows_sql(mapping))});
  }
  for (TableIndex index = 0; index < mapping.tables.size(); ++index) {
    const ClassTable& table = mapping.tables[index];
    const Sql rows = format_sql("SELECT r.uri FROM {} r WHERE ", own_rows_sql(mapping, index));
    std::vector<Sql> values;
    for (const PropertyIndex property : table.vacant)
      values.push_back(value_columns(mapping.properties[property], "r").value + " IS NOT NULL");
    if (!values.empty())
      invariants.push_back({"rows of " + table.name + " with a value that queries would not look for",
                            rows + joined(values, " OR ")});
    if (!table.is_copied() || !mapping.may_read_packed) continue;
    const std::vector<Identifier> columns = copied_columns(mapping, table);
    invariants.push_back(
        {"rows of " + table.name + " that the packed copy lacks, or has differently",
         rows + format_sql(
                    "NOT EXISTS (SELECT FROM {} c WHERE c.id = r.id AND ROW(c.{})::text = ROW(r.{})::text)",
                    copy, joined(columns, ", c."), joined(columns, ", r."))});
  }
  return invariants;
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
