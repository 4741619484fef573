#include "indexes/upkeep/index_keeper.h"

#include <fmt/core.h>

#include <map>

#include "indexes/bitset/bitset_layout.h"
#include "indexes/definition/index_tables.h"
#include "indexes/facet/concept_layout.h"
#include "indexes/facet/concept_table.h"
#include "indexes/text/text_layout.h"
#include "indexes/upkeep/change_reading.h"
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

// Each statement is planned when it runs, for the data that there then is.
UpkeepFunction rebuilding_function(const Mapping& mapping, const MappedIndex& index,
                                   const IndexLayout& layout) {
  Sql statements;
  for (const Sql& statement : layout.rebuild)
    statements += format_sql("EXECUTE {};\n", Literal(statement.text()));
  return {refresh_function(mapping, index),   "ids bigint[], vias bigint[]", "void", {}, statements,
          UpkeepFunction::Planning::each_time};
}

Sql changes_argument(const Mapping& mapping) { return mapping.sql("changes$ {schema}.roost_triple[]"); }

// roost_index_uses(changes) tells whether they call for the turn. An index that is stale may be being built.
UpkeepFunction uses_function(const Mapping& mapping, const std::vector<IndexLayout>& layouts) {
  std::vector<Literal> names;
  names.reserve(mapping.indexes.size());
  for (const MappedIndex& index : mapping.indexes) names.emplace_back(index.name);
  std::vector<Sql> reasons = {
      mapping.sql("(SELECT count(*) FROM {schema}.roost_index WHERE name IN ({}) AND NOT stale AND "
                  "{schema}.roost_can_keep_index(kind)) < {}",
                  joined(names, ", "), names.size())};
  for (const IndexLayout& layout : layouts) reasons.push_back(layout.uses);
  Sql statements;
  for (const Sql& reason : reasons) statements += format_sql("IF ({}) THEN RETURN true; END IF;\n", reason);
  return {mapping.qualified("roost_index_uses"),
          changes_argument(mapping),
          "boolean",
          {},
          statements + "RETURN false;\n"};
}

// What all indexes of the store share.
std::vector<UpkeepFunction> shared_functions(const sparql::RelationWriter& writer,
                                             const std::vector<IndexLayout>& layouts) {
  sparql::Watch watch;
  for (const IndexLayout& layout : layouts) {
    watch.predicates.insert(watch.predicates.end(), layout.watch.predicates.begin(),
                            layout.watch.predicates.end());
    watch.all_literals = watch.all_literals || layout.watch.all_literals;
    watch.everything = watch.everything || layout.watch.everything;
  }
  const WatchedTriples watched(writer, std::move(watch));
  return {watched.rows_function(), watched.values_function(), changes_function(watched),
          triples_sql_function(watched), uses_function(writer.mapping(), layouts)};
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

// Asks first, since even a command that changes nothing would wait for writers.
void create_missing_keys(Connection& connection, const Mapping& mapping, const IndexLayout& layout) {
  for (const sparql::UpkeepKey& key : layout.keys) {
    if (connection.execute("SELECT to_regclass($1) IS NULL", {mapping.qualified(key.name).text()})
            .boolean(0, 0))
      connection.execute(format_sql("CREATE INDEX {} ON {}", Identifier(key.name), key.target));
  }
}

void adapt_index(Connection& connection, const sparql::RelationWriter& writer, const MappedIndex& index,
                 const IndexLayout& layout) {
  const Mapping& mapping = writer.mapping();
  const Rows state = connection.execute(
      mapping.sql("SELECT to_regclass($1) IS NULL, shape FROM {schema}.roost_index WHERE name = $2"),
      {tables_of(mapping, index).front().text(), index.name});
  if (state.boolean(0, 0)) connection.execute(layout.create);
  if (layout.shape != state.text(0, 1)) reshape(connection, mapping, {writer, index});
  create_missing_keys(connection, mapping, layout);
  put_in_place(connection, rebuilding_function(mapping, index, layout));
  const Sql variables =
      index.kind == IndexKind::bitset ? "" : mapping.sql("ids$ bigint[]; edges$ {schema}.roost_triple[];");
  put_in_place(connection,
               {apply_function(mapping, index), changes_argument(mapping), "void", variables, layout.apply});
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
  if (mapping.indexes.empty()) {
    connection.execute(
        mapping.sql("DROP FUNCTION IF EXISTS {schema}.roost_index_rows, {schema}.roost_index_values, "
                    "{schema}.roost_index_changes, "
                    "{schema}.roost_index_triples_sql, {schema}.roost_index_uses"));
    return;
  }
  const sparql::plan::StoreLayout store(mapping, false);
  const sparql::RelationWriter writer(store, false);
  std::vector<IndexLayout> layouts;
  for (const MappedIndex& index : mapping.indexes)
    adapt_index(connection, writer, index, layouts.emplace_back(layout_of(writer, index)));
  for (const UpkeepFunction& function : shared_functions(writer, layouts)) put_in_place(connection, function);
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
