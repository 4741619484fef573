#include <fmt/core.h>

#include <span>

#include "core/pg/quoting.h"
#include "core/rdf/vocabulary.h"
#include "mapper/ddl/dependents.h"
#include "mapper/ddl/table_definitions.h"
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

// In halves, since PostgreSQL recurses once for each link of a chain of unions.
std::string union_all(std::span<const std::string> selects) {
  if (selects.size() > 64) {
    const std::size_t half = selects.size() / 2;
    return fmt::format("({})\n  UNION ALL ({})", union_all(selects.first(half)),
                       union_all(selects.subspan(half)));
  }
  std::string sql;
  for (const std::string& select : selects) sql += (sql.empty() ? "" : "\n  UNION ALL ") + select;
  return sql;
}

std::string value_select(const MappedProperty& property, std::string from) {
  ValueColumns columns = value_columns(property, "r");
  from += " r";
  if (property.storage == Storage::array) {
    UnnestedValues elements = unnest_values(property, "r", "e");
    from += ", " + elements.from_item;
    columns = std::move(elements.columns);
  }
  const std::string object = property.type == ValueType::resource
                                 ? columns.value + ", NULL::text, NULL::text, NULL::text"
                                 : fmt::format("NULL::bigint, {}, {}, {}", lexical_sql(property, columns),
                                               datatype_sql(property, columns), language_sql(columns));
  return fmt::format("SELECT r.id, {}::text, {} FROM {} WHERE {} IS NOT NULL", quote_literal(property.iri),
                     object, from, columns.value);
}

std::vector<std::string> value_selects(const Mapping& mapping, std::vector<std::string>& needs) {
  std::vector<std::string> selects;
  for (PropertyIndex index = 0; index < mapping.properties.size(); ++index) {
    const MappedProperty& property = mapping.properties[index];
    const auto add = [&](std::string_view only, const std::string& table) {
      selects.push_back(value_select(property, std::string(only) + mapping.qualified(table)));
      needs.push_back(fmt::format("{} {}", sql_type_name(property.type), selects.back()));
    };
    if (property.storage == Storage::side_table && property.populated) add("", property.table_name);
    if (property.homes.size() == 1) add("", mapping.tables[property.homes.front()].name);
    if (property.homes.size() < 2) continue;
    for (const TableIndex table : mapping.tables_with(index)) {
      if (mapping.tables[table].populated) add("ONLY ", mapping.tables[table].name);
    }
  }
  return selects;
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
  if (const std::vector<std::string> selects = value_selects(mapping, triples.needs); !selects.empty()) {
    triples.create += fmt::format(
        "\nUNION ALL\nSELECT s.uri, t.predicate, {0}, NULL\nFROM (\n  {1}\n"
        ") t(subject, predicate, object, lexical, datatype, lang)\n"
        "  JOIN {2} s ON s.id = t.subject LEFT JOIN {2} o ON o.id = t.object",
        readable_object(), union_all(selects), map);
  }
  triples.create += fmt::format(
      ";\nCOMMENT ON VIEW {} IS 'Every loaded triple; datatype is NULL if the object is a resource'", view);
  return triples;
}

Dependent alias_view(const Mapping& mapping, const MappedClass& alias, TableIndex table) {
  const std::string view = mapping.qualified(alias.name);
  const TableDefinition definition = class_table_definition(mapping, table);
  Dependent dependent{
      .key = alias.name,
      .create = fmt::format("CREATE OR REPLACE VIEW {0} AS SELECT * FROM {1};\nCOMMENT ON VIEW {0} IS {2}",
                            view, mapping.qualified(definition.name),
                            quote_literal(describe_term(alias.iri, alias.label))),
      .release = "DROP VIEW " + view};
  for (const ColumnDefinition& column : definition.columns) {
    dependent.needs.push_back(fmt::format("{} {} {}", definition.name, column.name, column.type));
  }
  return dependent;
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
