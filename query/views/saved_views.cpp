#include "query/views/saved_views.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "core/sql/sql.h"

#include "mapper/planning/names.h"

#include "query/syntax/self_contained.h"

namespace roost {
namespace {

using sparql::ViewColumn;

constexpr std::string_view has_dependents = "2BP01";

// A saved query, and the SQL view that stands for it.
class SavedView {
 public:
  SavedView(Connection& connection, const Mapping& mapping, std::string name)
      : connection_(connection),
        mapping_(mapping),
        name_(std::move(name)),
        qualified_(mapping.qualified(name_)) {}

  // Empty if there is no such view.
  std::vector<ViewColumn> columns() const {
    const Rows rows = connection_.execute(
        "SELECT attname, format_type(atttypid, NULL) FROM pg_attribute JOIN pg_class ON oid = attrelid"
        " WHERE oid = to_regclass($1) AND relkind = 'v' AND attnum > 0 ORDER BY attnum",
        {qualified_.text()});
    std::vector<ViewColumn> result;
    result.reserve(rows.size());
    for (int row = 0; row < rows.size(); ++row)
      result.push_back({std::string(rows.text(row, 0)), Sql::trusted(std::string(rows.text(row, 1)))});
    return result;
  }

  // Keeps the view, and so the views on top of it, but makes it read no table.
  void release() const {
    std::vector<Sql> nulls;
    for (const ViewColumn& column : columns())
      nulls.push_back(format_sql("NULL::{} AS {}", column.type, Identifier(column.name)));
    if (!nulls.empty()) define(format_sql("SELECT {} WHERE false", joined(nulls, ", ")));
    remember("");
  }

  // With `same_query`, a column keeps its type unless the mapping now fixes another.
  void update(const sparql::Pipeline& pipeline, const sparql::Query& query, bool asserted,
              std::string_view compiled, bool same_query) const {
    const sparql::PlannedQuery planned(
        sparql::rewrite(query, {pipeline, mapping_, {.asserted = asserted, .for_later = true}}));
    std::vector<ViewColumn> wanted = named_columns(query);
    const sparql::TypedSelect natural = planned.typed_select(wanted);
    if (natural.sql.text() == compiled) return;

    const std::vector<Sql> natural_types = types_of(natural.sql, wanted);
    const std::vector<ViewColumn> current = columns();
    const bool same_names = wanted.size() >= current.size() &&
                            std::ranges::equal(current, std::span(wanted).first(current.size()), {},
                                               &ViewColumn::name, &ViewColumn::name);
    const auto retyped = [&](std::size_t at) { return current[at].type != natural_types[at]; };
    const auto type_is_settled = [&](std::size_t at) { return !same_query || natural.type_is_fixed[at]; };
    bool must_drop = !same_names;
    for (std::size_t at = 0; same_names && at < current.size(); ++at)
      must_drop = must_drop || (retyped(at) && type_is_settled(at));

    const bool dropped = must_drop && try_drop(same_query);
    if (must_drop && !dropped && !same_query) {
      throw ConflictError(
          fmt::format("the new query gives view {} other columns or types, but other views depend on it. "
                      "Drop those first, or choose another name",
                      name_));
    }
    for (std::size_t at = 0; same_names && at < current.size(); ++at) {
      if (retyped(at) && !(dropped && type_is_settled(at))) wanted[at].type = current[at].type;
    }
    define(planned.typed_select(wanted).sql);
    if (dropped || !same_query)
      connection_.execute(
          format_sql("COMMENT ON VIEW {} IS 'A saved SPARQL query; roost_view has its text'", qualified_));
    remember(natural.sql);
  }

 private:
  static std::vector<ViewColumn> named_columns(const sparql::Query& query) {
    const auto* select = std::get_if<sparql::Select>(&query.form);
    if (select == nullptr || select->variables.empty())
      throw Error("a view needs a SELECT with at least one variable");
    NameScope names;
    std::vector<ViewColumn> result;
    result.reserve(select->variables.size());
    for (const sparql::Variable& variable : select->variables)
      result.push_back({names.claim(snake_case(variable.name))});
    return result;
  }

  std::vector<Sql> types_of(const Sql& select, const std::vector<ViewColumn>& columns) const {
    std::vector<Sql> types;
    types.reserve(columns.size());
    for (const ViewColumn& column : columns)
      types.push_back(format_sql("pg_typeof(v.{})", Identifier(column.name)));
    const Rows row = connection_.execute(format_sql(
        "SELECT {} FROM (SELECT) AS unit LEFT JOIN ({}) AS v ON false", joined(types, ", "), select));
    for (int column = 0; column < row.columns(); ++column)
      types[column] = Sql::trusted(std::string(row.text(0, column)));
    return types;
  }

  // Fails if other views depend on it and, with `keep_grants`, if privileges would be lost.
  bool try_drop(bool keep_grants) const {
    if (keep_grants && connection_
                           .execute("SELECT relacl IS NOT NULL FROM pg_class WHERE oid = to_regclass($1)",
                                    {qualified_.text()})
                           .boolean(0, 0))
      return false;
    try {
      connection_.execute(format_sql("SAVEPOINT saved_view; DROP VIEW {}; RELEASE saved_view", qualified_));
      return true;
    } catch (const DatabaseError& error) {
      if (error.sqlstate() != has_dependents) throw;
      connection_.execute("ROLLBACK TO saved_view; RELEASE saved_view");
      return false;
    }
  }

  void define(const Sql& select) const {
    connection_.execute(format_sql("CREATE OR REPLACE VIEW {} AS\n{}", qualified_, select));
  }

  void remember(const Sql& select) const {
    connection_.execute(mapping_.sql("UPDATE {schema}.roost_view SET compiled = $2 WHERE name = $1"),
                        {name_, select.text()});
  }

  Connection& connection_;
  const Mapping& mapping_;
  std::string name_;
  Sql qualified_;
};

// The columns name, query, asserted and compiled. Views that were dropped in SQL are forgotten.
Rows saved_views(Connection& connection, const Mapping& mapping) {
  connection.execute(
      mapping.sql("DELETE FROM {schema}.roost_view "
                  "WHERE NOT EXISTS (SELECT FROM pg_views WHERE schemaname = $1 AND viewname = name)"),
      {mapping.schema});
  return connection.execute(
      mapping.sql("SELECT name, query, asserted, compiled FROM {schema}.roost_view ORDER BY name"));
}

void require_free_name(Connection& connection, const Mapping& mapping, const std::string& name) {
  const Rows views = saved_views(connection, mapping);
  for (int row = 0; row < views.size(); ++row) {
    if (views.text(row, 0) == name) return;
  }
  if (name.empty() || fit_identifier(name) != name) {
    throw UsageError("the name of a view has 1 to 63 bytes");
  }
  if (NameScope::of_tables(mapping).try_claim(name) != name ||
      !connection.execute("SELECT to_regclass($1)", {mapping.qualified(name).text()}).is_null(0, 0)) {
    throw ConflictError(fmt::format(
        "the name {} is taken or reserved in schema {}: choose another for the view", name, mapping.schema));
  }
}

}  // namespace

std::string save_view(Connection& connection, const Mapping& mapping, const sparql::Pipeline& pipeline,
                      const ViewDefinition& definition) {
  sparql::ParseOptions syntax = definition.syntax;
  syntax.prefixes.insert(mapping.prefixes.begin(), mapping.prefixes.end());
  sparql::parse_query(definition.query, syntax);  // for errors that point into the user's own text
  const std::string text = sparql::self_contained(definition.query, syntax);

  require_free_name(connection, mapping, definition.name);
  connection.execute(mapping.sql("INSERT INTO {schema}.roost_view VALUES ($1, $2, $3, '') "
                                 "ON CONFLICT (name) DO UPDATE SET query = $2, asserted = $3"),
                     {definition.name, text, definition.options.asserted ? "true" : "false"});
  const SavedView view(connection, mapping, definition.name);
  view.update(pipeline, sparql::parse_query(text), definition.options.asserted, "", false);
  std::vector<std::string> columns;
  for (const ViewColumn& column : view.columns()) columns.push_back(column.name + ' ' + column.type.text());

  return fmt::format("{}", fmt::join(columns, ", "));
}

void release_saved_views(Connection& connection, const Mapping& current) {
  const Rows views = saved_views(connection, current);
  for (int row = 0; row < views.size(); ++row)
    SavedView(connection, current, std::string(views.text(row, 0))).release();
}

void adapt_saved_views(Connection& connection, const Mapping& next, const sparql::Pipeline& pipeline) {
  const Rows views = saved_views(connection, next);
  for (int row = 0; row < views.size(); ++row) {
    const std::string name(views.text(row, 0));
    SavedView(connection, next, name)
        .update(pipeline, sparql::parse_query(views.text(row, 1), {.name = "view " + name}),
                views.boolean(row, 2), views.text(row, 3), true);
  }
}

}  // namespace roost
