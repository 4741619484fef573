#include <iterator>

#include "core/rdf/vocabulary.h"
#include "mapper/storage/ddl/dependents.h"
#include "mapper/storage/ddl/table_definitions.h"
#include "mapper/storage/table_families.h"
#include "mapper/storage/table_scans.h"
#include "mapper/storage/union_all.h"
#include "mapper/values/overflow_cause.h"

namespace roost {
namespace {

// Given to `t`, which has the columns of overflow.
Sql readable_object() {
  return format_sql(
      "coalesce(o.uri, t.lexical) AS object,\n"
      "  CASE WHEN t.lang IS NOT NULL THEN {tagged}\n"
      "    WHEN t.lexical IS NOT NULL THEN coalesce(t.datatype, {plain}) END AS datatype,\n  t.lang",
      arg<"tagged">(Literal(rdf::lang_string)), arg<"plain">(Literal(xsd::string)));
}

// The predicate, object, lexical, datatype and lang of a value, and whether there is one. That is a column,
// since PostgreSQL joins a union by index only if its branches have no WHERE.
Sql triple_columns(const MappedProperty& property, const ValueColumns& columns) {
  return format_sql("{}::text, {}, {} IS NOT NULL", Literal(property.iri),
                    object_columns_sql(property, columns), columns.value);
}

Sql group_select(const Mapping& mapping, const ColumnGroup& group) {
  std::vector<Sql> parts;
  std::vector<Sql> cells;
  for (const PropertyIndex index : group.properties) {
    const MappedProperty& property = mapping.properties[index];
    if (property.one_in_row()) {
      cells.push_back("(" + triple_columns(property, value_columns(property, "r")) + ")");
    } else {
      const RowValues values = values_in_row(property, "r", "e");
      parts.push_back(
          format_sql("SELECT {} FROM {}", triple_columns(property, values.columns), values.from_item));
    }
  }
  if (!cells.empty()) parts.push_back("VALUES " + joined(cells, ", "));
  return format_sql("SELECT r.id, v.* FROM {} r, LATERAL ({}) v(p, o, x, d, l, present)", group.rows,
                    union_all_sql(parts));
}

// A branch for each column lets a filter on the subject or the predicate use indexes, but PostgreSQL plans
// a union in quadratic time. A store with many columns gets a branch for each group of them.
std::vector<Sql> value_selects(const Mapping& mapping) {
  constexpr std::size_t max_column_branches = 500;
  std::size_t columns = 0;
  for (const ClassTable& table : mapping.tables) columns += table.populated ? table.properties.size() : 0;
  std::vector<TableScan> scans;
  std::vector<Sql> selects;
  if (columns <= max_column_branches) {
    scans = scans_of_store(mapping);
  } else {
    for (const ColumnGroup& group : column_groups(mapping)) selects.push_back(group_select(mapping, group));
    for (const MappedProperty& property : mapping.properties) {
      if (property.populated) scans.push_back(scan_of_side_table(mapping, property));
    }
  }
  for (const TableScan& scan : scans) {
    for (const TableScan::Value& value : scan.values)
      selects.push_back(
          format_sql("SELECT r.id, {} FROM {}", triple_columns(*value.property, value.columns), scan.from));
  }
  return selects;
}

// Every column with its table and type.
std::vector<std::string> columns_of(const TableDefinition& table) {
  std::vector<std::string> columns;
  columns.reserve(table.columns.size());
  for (const ColumnDefinition& column : table.columns)
    columns.push_back(table.name + ' ' + column.name + ' ' + column.type.text());
  return columns;
}

Dependent overflow_view(const Mapping& mapping) {
  std::vector<Literal> causes(overflow_cause_names.begin(), overflow_cause_names.end());
  return {"overflow_triples",
          mapping.sql(
              "CREATE OR REPLACE VIEW {schema}.overflow_triples AS\n"
              "SELECT s.uri AS subject, p.uri AS predicate, {object}, g.uri AS graph,\n"
              "  (ARRAY[{causes}])[t.cause + 1] AS cause\n"
              "FROM {schema}.overflow t JOIN {schema}.map s ON s.id = t.subject "
              "JOIN {schema}.map p ON p.id = t.predicate\n"
              "  LEFT JOIN {schema}.map o ON o.id = t.object LEFT JOIN {schema}.map g ON g.id = t.graph;\n"
              "COMMENT ON VIEW {schema}.overflow_triples IS 'The triples in overflow, and why each is there'",
              arg<"object">(readable_object()), arg<"causes">(joined(causes, ", ")))};
}

Dependent triples_view(const Mapping& mapping) {
  // Released by replacing it with a part of itself, so that users' views on it stay.
  Dependent triples{.key = "triples"};
  triples.release = mapping.sql(
      "CREATE OR REPLACE VIEW {schema}.triples AS\n"
      "SELECT subject, predicate, object, datatype, lang, graph FROM {schema}.overflow_triples");
  triples.create =
      triples.release + mapping.sql(
                            "\nUNION ALL\nSELECT s.uri, {type}, c.iri, NULL, NULL, NULL\n"
                            "FROM {classes} JOIN {schema}.map s ON s.id = r.id",
                            arg<"type">(Literal(rdf::type)), arg<"classes">(asserted_classes_sql(mapping)));
  if (const std::vector<Sql> selects = value_selects(mapping); !selects.empty()) {
    triples.create += mapping.sql(
        "\nUNION ALL\nSELECT s.uri, t.predicate, {object}, NULL\nFROM (\n  {values}\n"
        ") t(subject, predicate, object, lexical, datatype, lang, present)\n"
        "  JOIN {schema}.map s ON s.id = t.subject LEFT JOIN {schema}.map o ON o.id = t.object WHERE "
        "t.present",
        arg<"object">(readable_object()), arg<"values">(union_all_sql(selects)));
  }
  for (const TableDefinition& table : table_definitions(mapping))
    std::ranges::move(columns_of(table), std::back_inserter(triples.needs));
  triples.create += mapping.sql(
      ";\nCOMMENT ON VIEW {schema}.triples IS "
      "'Every loaded triple; datatype is NULL if the object is a resource'");
  return triples;
}

Dependent alias_view(const Mapping& mapping, const MappedClass& alias, TableIndex table) {
  const Sql view = mapping.qualified(alias.name);
  const TableDefinition definition = class_table_definition(mapping, table);
  return {.key = alias.name,
          .create = format_sql("CREATE OR REPLACE VIEW {view} AS SELECT * FROM {table};\n"
                               "COMMENT ON VIEW {view} IS {comment}",
                               arg<"view">(view), arg<"table">(mapping.qualified(definition.name)),
                               arg<"comment">(Literal(describe_term(alias.iri, alias.label)))),
          .release = "DROP VIEW " + view,
          .needs = columns_of(definition)};
}

}  // namespace

std::vector<Dependent> view_definitions(const Mapping& mapping) {
  std::vector<Dependent> views;
  for (const MappedClass& mapped : mapping.classes) {
    const std::optional<TableIndex> table = mapping.classes[mapped.representative].table;
    if (table && !mapped.table) views.push_back(alias_view(mapping, mapped, *table));
  }
  views.push_back(overflow_view(mapping));
  views.push_back(triples_view(mapping));
  return views;
}

}  // namespace roost
