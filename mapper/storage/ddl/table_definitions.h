// The columns, parents and comments of the tables of a mapping.
#pragma once

#include <string>
#include <vector>

#include "mapper/mapping.h"

namespace roost {

struct ColumnDefinition {
  std::string name;
  Sql type;  // with any constraint
  std::string comment;
  bool inherited = false;
};

struct TableDefinition {
  std::string name;
  std::string comment;
  std::vector<std::string> parents;
  std::vector<ColumnDefinition> columns;  // in the order in which the loader writes them

  const ColumnDefinition* find_column(std::string_view column) const;
};

TableDefinition class_table_definition(const Mapping& mapping, TableIndex index);
TableDefinition side_table_definition(const MappedProperty& property);

TableDefinition packed_table_definition(const Mapping& mapping);

// Class tables, parents first, and then side tables.
std::vector<TableDefinition> table_definitions(const Mapping& mapping);

// The IRI and the label, as comments give them.
std::string describe_term(const std::string& iri, const std::string& label);

}  // namespace roost
