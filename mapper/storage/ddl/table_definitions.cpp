#include "mapper/storage/ddl/table_definitions.h"

#include <algorithm>

#include "mapper/planning/packing.h"
#include "mapper/sorted_list.h"
#include "mapper/storage/packed_copy.h"
#include "mapper/storage/value_sql.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

void append_value_columns(std::vector<ColumnDefinition>& columns, const MappedProperty& property,
                          bool inherited) {
  const std::string name = property.in_row() ? property.column_name : "value";
  const Sql brackets = property.several_in_row() ? Sql("[]") : "";
  const std::string term = describe_term(property.iri, property.label);
  columns.push_back({name, type_sql(property.type) + (property.in_row() ? brackets : " NOT NULL"),
                     term + (property.type == ValueType::resource ? "; the id of a resource" : ""),
                     inherited});
  const auto companion = [&](const std::string& column, std::string_view what) {
    if (!column.empty())
      columns.push_back({column, "text" + brackets, term + "; " + std::string(what), inherited});
  };
  companion(property.companions.language, "the language tag");
  companion(property.companions.lexical, "the spelling, where the value does not give it");
  companion(property.companions.datatype,
            "the datatype, where it is not " + std::string(datatype_of({.datatype = property.datatype})));
}

}  // namespace

const ColumnDefinition* TableDefinition::find_column(std::string_view column) const {
  const auto found = std::ranges::find(columns, column, &ColumnDefinition::name);
  return found == columns.end() ? nullptr : &*found;
}

std::string describe_term(const std::string& iri, const std::string& label) {
  return label.empty() ? iri : iri + " (" + to_stored_text(label) + ')';
}

TableDefinition class_table_definition(const Mapping& mapping, TableIndex index) {
  const ClassTable& table = mapping.tables[index];
  TableDefinition definition{.name = table.name};
  for (const ClassIndex member : table.classes) {
    if (!definition.comment.empty()) definition.comment += " and ";
    definition.comment += describe_term(mapping.classes[member].iri, mapping.classes[member].label);
  }
  for (const TableIndex parent : table.parents) definition.parents.push_back(mapping.tables[parent].name);

  const bool inherited = index != thing_table;
  definition.columns = {
      {"id", "bigint NOT NULL", "The resource's number, as in map", inherited},
      {"uri", "text NOT NULL", "The resource's IRI, or _:label for a blank node", inherited},
      {"type_set", "integer NOT NULL", "Its exact classes, in roost_type_set", inherited}};
  for (const PropertyIndex column : table.properties) {
    const MappedProperty& property = mapping.properties[column];
    append_value_columns(definition.columns, property, !has(property.homes, index));
  }
  return definition;
}

TableDefinition side_table_definition(const MappedProperty& property) {
  TableDefinition definition{.name = property.table_name,
                             .comment = describe_term(property.iri, property.label),
                             .columns = {{"id", "bigint NOT NULL", "The id of the subject"}}};
  append_value_columns(definition.columns, property, false);
  return definition;
}

TableDefinition packed_table_definition(const Mapping& mapping) {
  TableDefinition definition{
      .name = packed_table,
      .comment = "Roost: a copy of the rows of the small class tables, for queries",
      .columns = {{"id", "bigint NOT NULL"}, {"uri", "text NOT NULL"}, {"type_set", "integer NOT NULL"}}};
  for (const PropertyIndex index : packed_properties(mapping))
    append_value_columns(definition.columns, mapping.properties[index], false);
  return definition;
}

std::vector<TableDefinition> table_definitions(const Mapping& mapping) {
  std::vector<TableDefinition> definitions;
  for (TableIndex index = 0; index < mapping.tables.size(); ++index) {
    definitions.push_back(class_table_definition(mapping, index));
  }
  for (const MappedProperty& property : mapping.properties) {
    if (property.storage == Storage::side_table) definitions.push_back(side_table_definition(property));
  }
  return definitions;
}

}  // namespace roost
