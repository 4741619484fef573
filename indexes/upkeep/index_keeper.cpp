#include "indexes/upkeep/index_keeper.h"

#include <fmt/core.h>

#include <map>

#include "indexes/bitset/bitset_layout.h"
#include "indexes/definition/index_tables.h"
#include "indexes/facet/concept_layout.h"
#include "indexes/facet/concept_table.h"
#include "indexes/text/text_layout.h"
#include "mapper/catalog/catalog_names.h"
#include "mapper/catalog/scripts.h"
#include "mapper/catalog/snapshot.h"
#include "query/exec/engine.h"

namespace roost {
namespace {

using sparql::IndexLayout;

IndexLayout layout_of(const sparql::RelationWriter& writer, const MappedIndex& index) {
  if (index.kind == IndexKind::text) return sparql::text_layout(writer, index);
  return (index.kind == IndexKind::bitset ? sparql::bitset_layout : sparql::concept_layout)(writer, index);
}

// Of NAME$refresh(ids, vias), which refreshes the touched `ids`, or given NULL rebuilds the index.
// An id's `via` is the predicate of the changed triple whose object it is, or 0 if it is the subject.
// Each statement is planned when it runs, for the number of resources that it then has.
Sql refresh_body(IndexLayout layout) {
  Sql body = "BEGIN\nIF ids IS NULL THEN\n";
  for (const Sql& statement : layout.rebuild) body += format_sql("EXECUTE {};\n", Literal(statement.text()));
  layout.watched_inbound.emplace_back("0");
  body += format_sql(
      "RETURN;\nEND IF;\n"
      "ids := ARRAY(SELECT DISTINCT id FROM unnest(ids, vias) t(id, via) WHERE via IN ({}));\n",
      joined(layout.watched_inbound, ", "));
  if (!layout.widen.empty())
    body += format_sql("EXECUTE {} INTO ids USING ids;\n", Literal(layout.widen.text()));
  for (const Sql& statement : layout.refresh)
    body += format_sql("EXECUTE {} USING ids;\n", Literal(statement.text()));
  return body + "END";
}

// Keeps the table, and with it the rights that were granted on it.
void reshape(Connection& connection, const Mapping& mapping, const sparql::ConceptTable& table) {
  const Rows present =
      connection.execute(fixed_statement(mapping.schema, "index_columns"), {table.name().text()});
  std::map<Sql, std::string> unwanted;  // the type of each column
  for (int row = 0; row < present.size(); ++row)
    unwanted.emplace(Identifier(present.text(row, 0)), present.text(row, 1));
  Sql additions;
  for (const sparql::ConceptTable::Column& column : table.columns()) {
    if (const auto found = unwanted.find(column.name);
        found != unwanted.end() && found->second == column.type.text()) {
      unwanted.erase(found);
      continue;
    }
    additions += format_sql("ALTER TABLE {} ADD {} {};", table.name(), column.name, column.type);
    if (column.indexed) additions += format_sql("CREATE INDEX ON {} ({});", table.name(), column.name);
  }
  // Readers of the old shape must be gone first. A new table has none.
  Sql removals = present.size() > 0 ? lock_out_readers_sql(mapping.schema) + ";" : Sql();
  for (const auto& entry : unwanted)
    removals += format_sql("ALTER TABLE {} DROP {};", table.name(), entry.first);
  connection.execute(removals + additions +
                     mapping.sql(" UPDATE {schema}.roost_index SET shape = {shape} WHERE name = {name}; "
                                 "SELECT {schema}.roost_set_index_stale({name}, true)",
                                 arg<"shape">(Literal(table.shape())),
                                 arg<"name">(Literal(table.index_name()))));
}

void adapt_index(Connection& connection, const sparql::RelationWriter& writer, const MappedIndex& index) {
  const Mapping& mapping = writer.mapping();
  const Sql function = refresh_function(mapping, index);
  const Rows state = connection.execute(
      mapping.sql(
          "SELECT to_regclass($1) IS NULL, shape, (SELECT prosrc FROM pg_proc WHERE oid = to_regproc($2)) "
          "FROM {schema}.roost_index WHERE name = $3"),
      {tables_of(mapping, index).front().text(), function.text(), index.name});
  const bool is_missing = state.boolean(0, 0);
  const IndexLayout layout = layout_of(writer, index);
  if (is_missing) connection.execute(layout.create);
  if (layout.shape != state.text(0, 1)) reshape(connection, mapping, {writer, index});
  if (const Sql body = refresh_body(layout); body.text() != state.text(0, 2)) {
    connection.execute(format_sql(
        "CREATE OR REPLACE FUNCTION {function}(ids bigint[], vias bigint[]) RETURNS void LANGUAGE plpgsql "
        "SET search_path = pg_catalog, pg_temp SET jit = off SET extra_float_digits = 1 SET {advice} AS "
        "{body}",
        arg<"function">(function), arg<"advice">(sparql::planner_advice()),
        arg<"body">(Literal(body.text()))));
  }
}

// Empty if the index is sound.
std::string problem_of(Connection& connection, const IndexLayout& layout) {
  std::string problem;
  try {
    const Sql count =
        format_sql("SAVEPOINT one_index; SET LOCAL {}; {}", sparql::planner_advice(), layout.count_of_faults);
    const std::int64_t faults = connection.execute(count).integer(0, 0);
    if (faults > 0) problem = fmt::format("rows that differ from the tables: {}", faults);
  } catch (const DatabaseError& error) {
    const std::string& code = error.sqlstate();
    if (code != "22P03" && code != "42P01" && code != "42703") throw;  // bad bytes; no such table or column
    problem = error.what();
  }
  connection.execute("ROLLBACK TO one_index; RELEASE one_index");
  return problem;
}

}  // namespace

bool can_keep_index(Connection& connection, const Mapping& mapping, IndexKind kind) {
  const std::string kind_name(name_of(kind, index_kind_names));
  return connection.execute(mapping.sql("SELECT {schema}.roost_can_keep_index($1)"), {kind_name})
      .boolean(0, 0);
}

void adapt_indexes(Connection& connection, const Mapping& mapping) {
  if (mapping.indexes.empty()) return;
  const sparql::plan::StoreLayout layout(mapping, false);
  for (const MappedIndex& index : mapping.indexes) adapt_index(connection, {layout, false}, index);
}

std::vector<std::string> check_indexes(Connection& connection, const Mapping& mapping) {
  const sparql::plan::StoreLayout layout(mapping, false);
  std::vector<std::string> problems;
  for (const MappedIndex& index : mapping.indexes) {
    if (index.stale || !can_keep_index(connection, mapping, index.kind)) continue;
    const std::string problem = problem_of(connection, layout_of({layout, false}, index));
    if (!problem.empty())
      problems.push_back(
          fmt::format("index {}: {}; repeat the `roost index` command that made it", index.name, problem));
  }
  return problems;
}

}  // namespace roost
