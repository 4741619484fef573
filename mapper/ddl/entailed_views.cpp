#include <fmt/core.h>

#include "core/pg/quoting.h"
#include "mapper/ddl/dependents.h"
#include "mapper/ddl/table_definitions.h"
#include "mapper/ddl/union_all.h"
#include "mapper/planning/names.h"
#include "mapper/values/value_sql.h"

namespace roost {
namespace {

bool shows_links(const MappedProperty& property) {
  if (property.storage != Storage::none) return property.type == ValueType::resource;
  return property.entailed.read_as || property.entailed.has_links || !property.entailed.has_literals;
}

// The value in the row `r` of overflow or roost_inferred, or NULL if the view's type cannot hold it.
std::string loose_value(const Mapping& mapping, ValueType type) {
  if (type == ValueType::resource) return "r.object";
  if (type == ValueType::text) return "r.lexical";
  const std::string name(type == ValueType::timestamptz ? "timestamp with time zone" : sql_type_name(type));
  return fmt::format("{}({}(r.lexical, r.datatype, r.lang), '{}')::{}", mapping.qualified("roost_fit"),
                     mapping.qualified("roost_literal"), name, name);
}

// Selects of (id, value, matches) from each place that holds the property under its own name. With a WHERE,
// PostgreSQL could not join them by index.
std::vector<std::string> place_selects(const Mapping& mapping, PropertyIndex index, ValueType type,
                                       std::vector<std::string>& needs) {
  const MappedProperty& property = mapping.properties[index];
  std::vector<std::string> selects;
  const auto read_own = [&](const std::string& table) {
    const std::string value = value_columns(property, "r").value;
    selects.push_back(fmt::format("SELECT r.id, {}, true FROM ONLY {} r",
                                  property.storage == Storage::array ? "unnest(" + value + ')' : value,
                                  mapping.qualified(table)));
    needs.push_back(fmt::format("{} {} {}", table, value, static_cast<int>(property.storage)));
  };
  if (property.type == type && property.populated) read_own(property.table_name);
  for (const TableIndex table : mapping.tables_with(index)) {
    if (property.type == type && mapping.tables[table].populated) read_own(mapping.tables[table].name);
  }
  const auto read_loose = [&](const char* table, const char* condition) {
    selects.push_back(fmt::format("SELECT r.subject, {}, r.predicate = {}{} FROM {} r",
                                  loose_value(mapping, type), property.id, condition,
                                  mapping.qualified(table)));
  };
  if (property.in_overflow) read_loose("overflow", " AND r.graph IS NULL");
  read_loose("roost_inferred", "");
  return selects;
}

// A FROM item v(id, value, matches), in which the first two may be NULL.
std::string values_item(const Mapping& mapping, PropertyIndex index, ValueType type,
                        std::vector<std::string>& needs) {
  const Entailment& entailed = mapping.properties[index].entailed;
  const bool links = type == ValueType::resource;
  return fmt::format(
      "(\n  {}\n) v({}, matches)",
      union_all_sql(place_selects(mapping, links ? entailed.read_as.value_or(index) : index, type, needs)),
      links && entailed.reversed ? "value, id" : "id, value");
}

Dependent entailed_triples_view(const Mapping& mapping) {
  const std::string view = mapping.qualified("entailed_triples");
  std::vector<std::string> selects = {"SELECT * FROM " + mapping.qualified("roost_unrewritten_triples")};
  Dependent triples{.key = "entailed_triples",
                    .release = fmt::format("CREATE OR REPLACE VIEW {} AS {}", view, selects[0])};
  for (PropertyIndex index = 0; index < mapping.properties.size(); ++index) {
    if (!mapping.properties[index].entailed.read_as) continue;
    selects.push_back(fmt::format(
        "SELECT s.uri, {0}, o.uri, NULL, NULL FROM {1} JOIN {2} s ON s.id = v.id JOIN {2} o ON o.id = "
        "v.value WHERE v.matches",
        quote_literal(mapping.properties[index].iri),
        values_item(mapping, index, ValueType::resource, triples.needs), mapping.qualified("map")));
  }
  triples.create = fmt::format(
      "CREATE OR REPLACE VIEW {0} AS {1};\nCOMMENT ON VIEW {0} IS 'The default graph as SPARQL sees it'",
      view, union_all_sql(selects));
  return triples;
}

void add_entailed_view(const Mapping& mapping, PropertyIndex index, std::vector<Dependent>& views) {
  const MappedProperty& property = mapping.properties[index];
  const ValueType literal_type = property.storage == Storage::none ? ValueType::text : property.type;
  const ValueType type = shows_links(property) ? ValueType::resource : literal_type;
  const std::string name = fit_identifier("entailed_" + property.table_name);
  const std::string view = mapping.qualified(name);

  // It lets go of tables by becoming empty, so that users' views on it stay, and goes only with its type.
  const std::string type_name(sql_type_name(type));
  Dependent body{.key = name + " body", .needs = {type_name}};
  body.release =
      fmt::format("CREATE OR REPLACE VIEW {} AS SELECT NULL::bigint AS id, NULL::{} AS value WHERE false",
                  view, type_name);
  body.create = fmt::format(
      "CREATE OR REPLACE VIEW {} AS\nSELECT id, value FROM {}\nWHERE matches AND id IS NOT NULL AND value IS "
      "NOT NULL",
      view, values_item(mapping, index, type, body.needs));
  views.push_back(std::move(body));
  const std::string comment = describe_term(property.iri, property.label) + "; loaded and inferred values";
  views.push_back({name,
                   fmt::format("COMMENT ON VIEW {} IS {}", view, quote_literal(comment)),
                   "DROP VIEW " + view,
                   {type_name}});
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
