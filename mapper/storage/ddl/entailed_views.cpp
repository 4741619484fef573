
#include "core/sql/format.h"
#include "mapper/planning/names.h"
#include "mapper/storage/ddl/dependents.h"
#include "mapper/storage/ddl/table_definitions.h"
#include "mapper/storage/table_scans.h"
#include "mapper/storage/union_all.h"

namespace roost {
namespace {

bool shows_links(const MappedProperty& property) {
  if (property.storage != Storage::none) return property.type == ValueType::resource;
  return property.entailed.read_as || property.entailed.has_links || !property.entailed.has_literals;
}

// The value in the row `r` of overflow or roost_inferred, or NULL if the view's type cannot hold it.
Sql loose_value(const Mapping& mapping, ValueType type) {
  if (type == ValueType::resource) return "r.object";
  if (type == ValueType::text) return "r.lexical";
  const Sql name = type == ValueType::timestamptz ? "timestamp with time zone" : type_sql(type);
  return mapping.sql("{schema}.roost_fit({schema}.roost_literal(r.lexical, r.datatype, r.lang), {})::{}",
                     Literal(name.text()), name);
}

// Selects of (id, value, matches) from each place that holds the property under its own name. With a WHERE,
// PostgreSQL could not join them by index.
std::vector<Sql> place_selects(const Mapping& mapping, PropertyIndex index, ValueType type,
                               std::vector<std::string>& needs) {
  const MappedProperty& property = mapping.properties[index];
  std::vector<Sql> selects;
  for (const TableScan& scan :
       property.type == type ? scans_of_property(mapping, index) : std::vector<TableScan>()) {
    selects.push_back(
        format_sql("SELECT r.id, {}, true FROM {}", scan.values.front().columns.value, scan.from));
    needs.push_back(scan.table + ' ' + property.column_name + ' ' +
                    std::to_string(static_cast<int>(property.storage)));
  }
  const auto read_loose = [&](const char* table, const Sql& condition) {
    selects.push_back(
        format_sql("SELECT r.subject, {value}, r.predicate = {predicate}{condition} FROM {table} r",
                   arg<"value">(loose_value(mapping, type)), arg<"predicate">(property.id),
                   arg<"condition">(condition), arg<"table">(mapping.qualified(table))));
  };
  read_loose("overflow", " AND r.graph IS NULL");
  read_loose("roost_inferred", "");
  return selects;
}

// A FROM item v(id, value, matches), in which the first two may be NULL.
Sql values_item(const Mapping& mapping, PropertyIndex index, ValueType type,
                std::vector<std::string>& needs) {
  const Entailment& entailed = mapping.properties[index].entailed;
  const bool links = type == ValueType::resource;
  return format_sql(
      "(\n  {}\n) v({}, matches)",
      union_all_sql(place_selects(mapping, links ? entailed.read_as.value_or(index) : index, type, needs)),
      links && entailed.reversed ? Sql("value, id") : "id, value");
}

Dependent entailed_triples_view(const Mapping& mapping) {
  const Sql definition = mapping.sql("CREATE OR REPLACE VIEW {schema}.entailed_triples AS ");
  std::vector<Sql> selects = {mapping.sql("SELECT * FROM {schema}.roost_unrewritten_triples")};
  Dependent triples{.key = "entailed_triples", .release = definition + selects[0]};
  for (PropertyIndex index = 0; index < mapping.properties.size(); ++index) {
    if (!mapping.properties[index].entailed.read_as) continue;
    selects.push_back(mapping.sql(
        "SELECT s.uri, {predicate}, o.uri, NULL, NULL FROM {values} "
        "JOIN {schema}.map s ON s.id = v.id JOIN {schema}.map o ON o.id = v.value WHERE v.matches",
        arg<"predicate">(Literal(mapping.properties[index].iri)),
        arg<"values">(values_item(mapping, index, ValueType::resource, triples.needs))));
  }
  triples.create =
      definition + union_all_sql(selects) +
      mapping.sql(";\nCOMMENT ON VIEW {schema}.entailed_triples IS 'The default graph as SPARQL sees it'");
  return triples;
}

void add_entailed_view(const Mapping& mapping, PropertyIndex index, std::vector<Dependent>& views) {
  const MappedProperty& property = mapping.properties[index];
  const ValueType literal_type = property.has_place() ? property.type : ValueType::text;
  const ValueType type = shows_links(property) ? ValueType::resource : literal_type;
  const std::string name = fit_identifier("entailed_" + property.table_name);
  const Sql view = mapping.qualified(name);

  // It lets go of tables by becoming empty, so that users' views on it stay, and goes only with its type.
  const Sql type_name = type_sql(type);
  Dependent body{.key = name + " body", .needs = {type_name.text()}};
  body.release =
      format_sql("CREATE OR REPLACE VIEW {} AS SELECT NULL::bigint AS id, NULL::{} AS value WHERE false",
                 view, type_name);
  body.create = format_sql(
      "CREATE OR REPLACE VIEW {view} AS\nSELECT id, value FROM {values}\n"
      "WHERE matches AND id IS NOT NULL AND value IS NOT NULL",
      arg<"view">(view), arg<"values">(values_item(mapping, index, type, body.needs)));
  views.push_back(std::move(body));
  const std::string comment = describe_term(property.iri, property.label) + "; loaded and inferred values";
  views.push_back({name,
                   format_sql("COMMENT ON VIEW {} IS {}", view, Literal(comment)),
                   "DROP VIEW " + view,
                   {type_name.text()}});
}

}  // namespace

std::vector<Dependent> entailed_view_definitions(const Mapping& mapping) {
  std::vector<Dependent> views = {entailed_triples_view(mapping)};
  if (mapping.inference == Inference::off) return views;
  for (PropertyIndex index = 0; index < mapping.properties.size(); ++index) {
    const MappedProperty& property = mapping.properties[index];
    const Entailment& entailed = property.entailed;
    if (entailed.has_links || entailed.has_literals || entailed.read_as ||
        (!mapping.lazy && property.storage != Storage::none))
      add_entailed_view(mapping, index, views);
  }
  return views;
}

}  // namespace roost
