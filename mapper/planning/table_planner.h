// Decides which table holds each set of classes.
#pragma once

#include <optional>
#include <vector>

#include "mapper/mapping.h"
#include "mapper/planning/names.h"

namespace roost {

// Adds class tables and combination tables to a mapping.
class TablePlanner {
 public:
  TablePlanner(Mapping& mapping, std::size_t max_tables);

  // Makes the class's table, and those of its ancestors, unless a cap stands in the way.
  std::optional<TableIndex> class_table(ClassIndex index);

  // Where individuals with these classes go: past a cap, the nearest table that there is.
  TableIndex table_for(const TypeSet& type_set);

 private:
  std::optional<TableIndex> combination_table(const std::vector<ClassIndex>& classes);
  std::optional<TableIndex> add_table(std::vector<ClassIndex> classes,
                                      const std::vector<ClassIndex>& parents);
  TableIndex nearest_table(const std::vector<ClassIndex>& classes) const;

  Mapping& mapping_;
  std::size_t max_tables_;
  NameScope names_;
};

// The number of columns that hold these properties, companions included.
std::size_t column_count(const Mapping& mapping, const std::vector<PropertyIndex>& properties);

// The representatives of the classes and of all their ancestors.
std::vector<ClassIndex> ancestors_of(const Mapping& mapping, const std::vector<ClassIndex>& classes);

// Whether SQL finds the type set's rows in the table of each of their classes.
bool has_exact_table(const Mapping& mapping, const TypeSet& type_set);

}  // namespace roost
