#include "query/index/index_keeper.h"

#include <fmt/core.h>

#include "core/pg/quoting.h"
#include "mapper/catalog/catalog_names.h"
#include "query/engine.h"
#include "query/index/concept_table.h"
#include "query/index/index_layout.h"

namespace roost {
namespace {

using sparql::IndexLayout;

IndexLayout layout_of(const sparql::RelationWriter& writer, const MappedIndex& index) {
  if (index.kind == IndexKind::text) return sparql::text_layout(writer, index);
  return (index.kind == IndexKind::bitset ? sparql::bitset_layout : sparql::concept_layout)(writer, index);
}

// Each statement is planned when it runs, for the number of resources that it then has.
std::string refresh_body(IndexLayout layout) {
  std::string body = "BEGIN\nIF ids IS NULL THEN\n";
  for (const std::string& statement : layout.rebuild)
    body += fmt::format("EXECUTE {};\n", quote_literal(statement));
  layout.backward.emplace_back("0");
  body += fmt::format(
      "RETURN;\nEND IF;\nids := ARRAY(SELECT DISTINCT id FROM unnest(ids, vias) t(id, via) WHERE via IN "
      "({}));\n",
      sparql::joined(layout.backward, ", "));
  if (!layout.widen.empty())
    body += fmt::format("EXECUTE {} INTO ids USING ids;\n", quote_literal(layout.widen));
  for (const std::string& statement : layout.refresh)
    body += fmt::format("EXECUTE {} USING ids;\n", quote_literal(statement));
  return body + "END";
}

// Keeps the table, and with it the rights that were granted on it.
void reshape(Connection& connection, const Mapping& mapping, const sparql::ConceptTable& table) {
  const Rows present = connection.execute(
      "SELECT format('%I %s', attname, replace(format_type(atttypid, NULL), 'timestamp with time zone', "
      "'timestamptz')), "
      "quote_ident(attname) FROM pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT "
      "attisdropped",
      {table.name()});
  std::map<std::string, std::string> unwanted;
  for (int row = 0; row < present.size(); ++row) unwanted.emplace(present.text(row, 0), present.text(row, 1));
  std::string additions;
  for (const sparql::ConceptTable::Column& column : table.columns()) {
    if (unwanted.erase(column.name + ' ' + column.type) > 0) continue;
    additions += fmt::format("ALTER TABLE {} ADD {} {};", table.name(), column.name, column.type);
    if (column.indexed) additions += fmt::format("CREATE INDEX ON {} ({});", table.name(), column.name);
  }
  // Readers of the old shape must be gone first. A new table has none.
  std::string sql = present.size() > 0 ? fmt::format("LOCK TABLE {};", mapping.qualified("roost_store")) : "";
  for (const auto& entry : unwanted)
    sql += fmt::format("ALTER TABLE {} DROP {};", table.name(), entry.second);
  connection.execute(fmt::format("{0}{1} UPDATE {2} SET shape = {3} WHERE name = {4}; SELECT {5}({4}, true)",
                                 sql, additions, mapping.qualified("roost_index"),
                                 quote_literal(table.shape()), quote_literal(table.index_name()),
                                 mapping.qualified("roost_set_index_stale")));
}

void adapt_index(Connection& connection, const sparql::RelationWriter& writer, const MappedIndex& index) {
  const Mapping& mapping = writer.mapping();
  const std::string function = mapping.qualified(index.name + "$refresh");
  const std::string table = tables_of(mapping, index).front();
  const Rows state =
      connection.execute(fmt::format("SELECT to_regclass($1) IS NULL, shape, (SELECT prosrc FROM pg_proc "
                                     "WHERE oid = to_regproc($2)) FROM {} WHERE name = $3",
                                     mapping.qualified("roost_index")),
                         {table, function, index.name});
  const bool is_missing = state.boolean(0, 0);
  if (is_missing) {
    connection.execute(
        index.kind == IndexKind::bitset ? sparql::bitset_tables_sql(writer, index)
        : index.kind == IndexKind::text
            ? sparql::text_tables_sql(writer, index)
            : fmt::format("CREATE TABLE {0} (); COMMENT ON TABLE {0} IS 'Roost: the rows of a facet index';",
                          table));
  }
  const IndexLayout layout = layout_of(writer, index);
  if (layout.shape != state.text(0, 1)) reshape(connection, mapping, {writer, index});
  if (const std::string body = refresh_body(layout); body != state.text(0, 2)) {
    connection.execute(fmt::format(
        "CREATE OR REPLACE FUNCTION {}(ids bigint[], vias bigint[]) RETURNS void LANGUAGE plpgsql "
        "SET search_path = pg_catalog, pg_temp SET jit = off SET extra_float_digits = 1 SET {} AS {}",
        function, sparql::planner_advice, quote_literal(body)));
  }
}

}  // namespace

std::vector<std::string> tables_of(const Mapping& mapping, const MappedIndex& index) {
  if (index.kind == IndexKind::facet) return {mapping.qualified(index.name + "$rows")};
  if (index.kind == IndexKind::text) {
    return {mapping.qualified(index.name + "$postings"), mapping.qualified(index.name + "$segments"),
            mapping.qualified(index.name + "$literals")};
  }
  return {mapping.qualified(index.name + "$bitmaps"), mapping.qualified(index.name + "$keys")};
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
    if (index.stale || !connection
                            .execute(fmt::format("SELECT {}($1)", mapping.qualified("roost_can_keep_index")),
                                     {std::string(name_of(index.kind, index_kind_names))})
                            .boolean(0, 0))
      continue;
    std::string problem;
    try {
      const std::int64_t faults =
          connection
              .execute(fmt::format("SAVEPOINT one_index; SET LOCAL {}; {}", sparql::planner_advice,
                                   layout_of({layout, false}, index).count_of_faults))
              .integer(0, 0);
      if (faults > 0) problem = fmt::format("rows that differ from the tables: {}", faults);
    } catch (const DatabaseError& error) {
      const std::string& code = error.sqlstate();
      if (code != "22P03" && code != "42P01" && code != "42703") throw;  // bad bytes; no such table or column
      problem = error.what();
    }
    connection.execute("ROLLBACK TO one_index; RELEASE one_index");
    if (!problem.empty())
      problems.push_back(
          fmt::format("index {}: {}; repeat the `roost index` command that made it", index.name, problem));
  }
  return problems;
}

}  // namespace roost
