#include <fmt/core.h>

#include <algorithm>

#include "core/pg/quoting.h"
#include "core/rdf/vocabulary.h"
#include "mapper/ddl/dependents.h"
#include "mapper/ddl/table_definitions.h"
#include "mapper/ddl/union_all.h"
#include "mapper/values/overflow_cause.h"
#include "mapper/values/value_sql.h"

namespace roost {
namespace {

// Given to `t`, which has the columns of overflow.
std::string readable_object() {
  return fmt::format(
      "coalesce(o.uri, t.lexical) AS object,\n"
      "  CASE WHEN t.lang IS NOT NULL THEN {}\n"
      "    WHEN t.lexical IS NOT NULL THEN coalesce(t.datatype, {}) END AS datatype,\n  t.lang",
      quote_literal(rdf::lang_string), quote_literal(xsd::string));
}

// The values of one property in the row `r`.
struct RowValues {
  std::string fields;     // predicate, object, lexical, datatype, lang
  std::string from_item;  // for an array
  std::string value;
};

RowValues values_in_row(const MappedProperty& property) {
  UnnestedValues source{.columns = value_columns(property, "r")};
  if (property.storage == Storage::array) source = unnest_values(property, "r", "e");
  const ValueColumns& columns = source.columns;
  const std::string object = property.type == ValueType::resource
                                 ? columns.value + ", NULL::text, NULL::text, NULL::text"
                                 : fmt::format("NULL::bigint, {}, {}, {}", lexical_sql(property, columns),
                                               datatype_sql(property, columns), language_sql(columns));
  return {fmt::format("{}::text, {}", quote_literal(property.iri), object), source.from_item, columns.value};
}

// The condition is a column, since PostgreSQL joins a union by index only if its branches have no WHERE.
std::string property_select(const MappedProperty& property, const std::string& table) {
  const RowValues values = values_in_row(property);
  return fmt::format("SELECT r.id, {}, {} IS NOT NULL FROM {} r{}{}", values.fields, values.value, table,
                     values.from_item.empty() ? "" : ", ", values.from_item);
}

std::string table_select(const Mapping& mapping, const ClassTable& table) {
  std::vector<std::string> parts;
  std::string columns;
  for (const PropertyIndex index : table.properties) {
    const RowValues values = values_in_row(mapping.properties[index]);
    if (values.from_item.empty()) {
      columns += fmt::format("{}({}, {} IS NOT NULL)", columns.empty() ? "VALUES " : ", ", values.fields,
                             values.value);
    } else {
      parts.push_back(
          fmt::format("SELECT {}, {} IS NOT NULL FROM {}", values.fields, values.value, values.from_item));
    }
  }
  if (!columns.empty()) parts.push_back(columns);
  return fmt::format("SELECT r.id, v.* FROM ONLY {} r, LATERAL ({}) v(p, o, x, d, l, present)",
                     mapping.qualified(table.name), union_all_sql(parts));
}

// A branch for each column lets a filter on the subject or the predicate use indexes, but PostgreSQL plans
// a union in quadratic time. A store with many columns gets a branch for each table.
std::vector<std::string> value_selects(const Mapping& mapping) {
  constexpr std::size_t max_column_branches = 500;
  std::vector<std::string> by_table;
  std::vector<std::string> selects;
  for (const ClassTable& table : mapping.tables) {
    if (!table.populated || table.properties.empty()) continue;
    by_table.push_back(table_select(mapping, table));
    for (const PropertyIndex index : table.properties) {
      selects.push_back(property_select(mapping.properties[index], "ONLY " + mapping.qualified(table.name)));
    }
  }
  if (selects.size() > max_column_branches) selects = std::move(by_table);
  for (const MappedProperty& property : mapping.properties) {
    if (property.populated)
      selects.push_back(property_select(property, mapping.qualified(property.table_name)));
  }
  return selects;
}

// Every column with its table and type.
std::vector<std::string> columns_of(const TableDefinition& table) {
  std::vector<std::string> columns;
  columns.reserve(table.columns.size());
  for (const ColumnDefinition& column : table.columns)
    columns.push_back(fmt::format("{} {} {}", table.name, column.name, column.type));
  return columns;
}

Dependent overflow_view(const Mapping& mapping) {
  std::string causes;
  for (const std::string_view cause : overflow_cause_names)
    causes += (causes.empty() ? "" : ", ") + quote_literal(cause);
  return {"overflow_triples",
          fmt::format("CREATE OR REPLACE VIEW {0} AS\n"
                      "SELECT s.uri AS subject, p.uri AS predicate, {1}, g.uri AS graph,\n"
                      "  (ARRAY[{2}])[t.cause + 1] AS cause\n"
                      "FROM {3} t JOIN {4} s ON s.id = t.subject JOIN {4} p ON p.id = t.predicate\n"
                      "  LEFT JOIN {4} o ON o.id = t.object LEFT JOIN {4} g ON g.id = t.graph;\n"
                      "COMMENT ON VIEW {0} IS 'The triples in overflow, and why each is there'",
                      mapping.qualified("overflow_triples"), readable_object(), causes,
                      mapping.qualified("overflow"), mapping.qualified("map"))};
}

Dependent triples_view(const Mapping& mapping) {
  const std::string view = mapping.qualified("triples");
  const std::string map = mapping.qualified("map");
  // Released by replacing it with a part of itself, so that users' views on it stay.
  Dependent triples{.key = "triples"};
  triples.release = fmt::format(
      "CREATE OR REPLACE VIEW {} AS\nSELECT subject, predicate, object, datatype, lang, graph FROM {}", view,
      mapping.qualified("overflow_triples"));
  triples.create =
      triples.release + fmt::format(
                            "\nUNION ALL\nSELECT s.uri, {}, c.iri, NULL, NULL, NULL\n"
                            "FROM {} t JOIN {} s ON s.id = t.id JOIN {} k ON k.number = t.type_set\n"
                            "  JOIN {} c ON c.number = ANY (k.asserted)",
                            quote_literal(rdf::type), mapping.qualified("thing"), map,
                            mapping.qualified("roost_type_set"), mapping.qualified("roost_class"));
  if (const std::vector<std::string> selects = value_selects(mapping); !selects.empty()) {
    triples.create += fmt::format(
        "\nUNION ALL\nSELECT s.uri, t.predicate, {0}, NULL\nFROM (\n  {1}\n"
        ") t(subject, predicate, object, lexical, datatype, lang, present)\n"
        "  JOIN {2} s ON s.id = t.subject LEFT JOIN {2} o ON o.id = t.object WHERE t.present",
        readable_object(), union_all_sql(selects), map);
  }
  for (const TableDefinition& table : table_definitions(mapping))
    std::ranges::move(columns_of(table), std::back_inserter(triples.needs));
  triples.create += fmt::format(
      ";\nCOMMENT ON VIEW {} IS 'Every loaded triple; datatype is NULL if the object is a resource'", view);
  return triples;
}

Dependent alias_view(const Mapping& mapping, const MappedClass& alias, TableIndex table) {
  const std::string view = mapping.qualified(alias.name);
  const TableDefinition definition = class_table_definition(mapping, table);
  return {.key = alias.name,
          .create = fmt::format(
              "CREATE OR REPLACE VIEW {0} AS SELECT * FROM {1};\nCOMMENT ON VIEW {0} IS {2}", view,
              mapping.qualified(definition.name), quote_literal(describe_term(alias.iri, alias.label))),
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
