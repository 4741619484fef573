#include <fmt/core.h>

#include <set>

#include "loader/check/checks.h"
#include "mapper/ddl/indexes.h"
#include "mapper/ddl/table_definitions.h"

namespace roost {
namespace {

// "relation NAME", "column TABLE NAME TYPE" and "parent TABLE NAME" for everything in the schema.
std::set<std::string, std::less<>> schema_facts(Connection& connection, const std::string& schema) {
  const Rows rows = connection.execute(
      "WITH r AS (SELECT c.oid, c.relname, c.relkind FROM pg_class c JOIN pg_namespace n ON n.oid = "
      "c.relnamespace "
      "WHERE n.nspname = $1) "
      "SELECT 'relation ' || relname FROM r UNION ALL "
      "SELECT concat_ws(' ', 'column', relname, attname, replace(format_type(atttypid, NULL), 'timestamp "
      "with time zone', "
      "'timestamptz')) FROM r JOIN pg_attribute ON attrelid = r.oid WHERE relkind = 'r' AND attnum > 0 UNION "
      "ALL "
      "SELECT concat_ws(' ', 'parent', r.relname, p.relname) FROM r JOIN pg_inherits ON inhrelid = r.oid "
      "JOIN r p ON p.oid = inhparent",
      {schema});
  std::set<std::string, std::less<>> facts;
  for (int row = 0; row < rows.size(); ++row) facts.emplace(rows.text(row, 0));
  return facts;
}

}  // namespace

Problems check_structure(Connection& connection, const Snapshot& snapshot) {
  const Mapping& mapping = snapshot.mapping();
  const auto facts = schema_facts(connection, mapping.schema);
  Problems problems;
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
      const std::string type = column.type.substr(0, column.type.find(" NOT NULL"));
      if (facts.contains(fmt::format("column {} {} {}", table.name, column.name, type))) continue;
      problems.push_back(fmt::format("table {} has no column {} of type {}", table.name, column.name, type));
    }
    for (const std::string& parent : table.parents) {
      if (facts.contains(fmt::format("parent {} {}", table.name, parent))) continue;
      problems.push_back(fmt::format("table {} does not inherit from {}", table.name, parent));
    }
  }
  if (!problems.empty() || snapshot.phase() != StorePhase::ready) return problems;
  for (const IndexDefinition& index : index_definitions(mapping)) {
    if (index.essential && !exists("index", index.name)) problems.back() += "; the next load builds it again";
  }
  return problems;
}

}  // namespace roost
