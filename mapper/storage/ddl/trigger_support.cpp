// Tells the trigger functions of sql/functions/ what only the mapper can work out. Unlike a trigger, a
// function is replaced without waiting for anyone.
#include "mapper/storage/ddl/trigger_support.h"

#include "core/sql/array_text.h"
#include "mapper/planning/names.h"

#include "mapper/planning/packing.h"
#include "mapper/storage/packed_copy.h"
#include "mapper/storage/value_sql.h"

namespace roost {
namespace {

// Of the rows called `held`: the subject, whether there is a value, and the value as overflow would have it.
Sql held_terms_sql(const MappedProperty& property) {
  if (!property.has_place()) return {};
  Sql from = "held r";
  ValueColumns columns = value_columns(property, "r");
  if (property.several_in_row()) {
    RowValues values = values_in_row(property, "r", "e");
    from += ", " + values.from_item;
    columns = std::move(values.columns);
  }
  return format_sql("SELECT r.id, {} IS NOT NULL, {} FROM {}", columns.value,
                    object_columns_sql(property, columns), from);
}

Dependent terms_function(const Mapping& mapping) {
  std::vector<std::string> selects;
  selects.reserve(mapping.properties.size());
  for (const MappedProperty& property : mapping.properties)
    selects.push_back(held_terms_sql(property).text());
  return {.key = "roost_terms_sql",
          .create = mapping.sql(
              "CREATE OR REPLACE FUNCTION {schema}.roost_terms_sql(property integer) "
              "RETURNS text LANGUAGE sql IMMUTABLE AS {}",
              Literal(format_sql("SELECT ({}::text[])[property + 1]", Literal(text_array(selects))).text()))};
}

// For the indexes on texts, whose names end in a hash where they would be too long.
Dependent index_name_function(const Mapping& mapping) {
  std::vector<std::string> names;
  std::vector<std::string> fitted_names;
  const auto add = [&](const std::string& table, const std::string& column) {
    const std::string plain = table + "$" + column;
    for (const std::string& name : {plain, plain + "$prefix"}) {
      std::string fitted = fit_identifier(name);
      if (fitted == name) continue;
      names.push_back(name);
      fitted_names.push_back(std::move(fitted));
    }
  };
  for (const ClassTable& table : mapping.tables) {
    for (const PropertyIndex index : table.properties) {
      const MappedProperty& property = mapping.properties[index];
      if (table.populated && property.type == ValueType::text) add(table.name, property.column_name);
    }
  }
  for (const PropertyIndex index : packed_properties(mapping))
    add(packed_table, mapping.properties[index].column_name);
  for (const MappedProperty& property : mapping.properties) {
    if (property.populated && property.type == ValueType::text) add(property.table_name, "value");
  }
  const Sql body = format_sql("SELECT coalesce(({}::text[])[array_position({}::text[], wanted)], wanted)",
                              Literal(text_array(fitted_names)), Literal(text_array(names)));
  return {.key = "roost_index_name",
          .create = mapping.sql("CREATE OR REPLACE FUNCTION {schema}.roost_index_name(wanted text) "
                                "RETURNS text LANGUAGE sql IMMUTABLE AS {}",
                                Literal(body.text()))};
}

}  // namespace

std::vector<Dependent> trigger_support_definitions(const Mapping& mapping) {
  return {terms_function(mapping), index_name_function(mapping)};
}

}  // namespace roost
