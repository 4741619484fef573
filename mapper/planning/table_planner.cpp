#include "mapper/planning/table_planner.h"

#include <algorithm>

#include "mapper/planning/hierarchy.h"
#include "mapper/planning/limits.h"
#include "mapper/sorted_list.h"

namespace roost {
namespace {

std::vector<ClassIndex> placing_classes(const Mapping& mapping, const TypeSet& type_set) {
  std::vector<ClassIndex> classes = type_set.classes();
  classes.push_back(thing_class);
  return most_specific(mapping, std::move(classes));
}

}  // namespace

TablePlanner::TablePlanner(Mapping& mapping, std::size_t max_tables)
    : mapping_(mapping), max_tables_(max_tables), names_(NameScope::of_tables(mapping)) {}

std::optional<TableIndex> TablePlanner::class_table(ClassIndex index) {
  auto& classes = mapping_.classes;
  const MappedClass& wanted = classes[classes[index].representative];
  if (wanted.table) return wanted.table;
  std::vector<ClassIndex> top_down = wanted.ancestors;
  std::ranges::stable_sort(top_down, {}, [&](ClassIndex above) { return classes[above].ancestors.size(); });
  for (const ClassIndex above : top_down) {
    if (!classes[above].table) classes[above].table = add_table({above}, classes[above].parents);
  }
  return wanted.table;
}

TableIndex TablePlanner::table_for(const TypeSet& type_set) {
  const std::vector<ClassIndex> classes = placing_classes(mapping_, type_set);
  std::optional<TableIndex> table;
  for (const ClassIndex index : classes) table = class_table(index);
  if (classes.size() > 1) table = combination_table(classes);
  return table ? *table : nearest_table(classes);
}

std::optional<TableIndex> TablePlanner::combination_table(const std::vector<ClassIndex>& classes) {
  std::size_t combinations = 0;
  for (TableIndex index = 0; index < mapping_.tables.size(); ++index) {
    if (mapping_.tables[index].classes == classes) return index;
    if (mapping_.tables[index].classes.size() > 1) ++combinations;
  }
  return combinations < max_combination_tables ? add_table(classes, classes) : std::nullopt;
}

std::optional<TableIndex> TablePlanner::add_table(std::vector<ClassIndex> classes,
                                                  const std::vector<ClassIndex>& parents) {
  if (mapping_.tables.size() >= max_tables_) return std::nullopt;
  ClassTable table{.classes = std::move(classes)};
  for (const ClassIndex parent : parents) {
    const std::optional<TableIndex> parent_table = mapping_.classes[parent].table;
    if (!parent_table) return std::nullopt;
    insert_sorted(table.parents, *parent_table);
    insert_all(table.properties, mapping_.tables[*parent_table].properties);
  }
  if (column_count(mapping_, table.properties) > max_columns) return std::nullopt;

  std::vector<std::string> names;
  for (const ClassIndex index : table.classes) names.push_back(mapping_.classes[index].name);
  sort_unique(names);
  for (const std::string& name : names) table.name += (table.name.empty() ? "" : "__") + name;
  if (names.size() > 1) table.name = names_.claim(table.name);
  mapping_.tables.push_back(std::move(table));
  return static_cast<TableIndex>(mapping_.tables.size() - 1);
}

TableIndex TablePlanner::nearest_table(const std::vector<ClassIndex>& classes) const {
  const std::vector<ClassIndex> allowed = ancestors_of(mapping_, classes);
  TableIndex best = thing_table;
  std::size_t best_cover = 0;
  for (TableIndex index = 0; index < mapping_.tables.size(); ++index) {
    const std::vector<ClassIndex>& candidate = mapping_.tables[index].classes;
    if (!std::ranges::includes(allowed, candidate)) continue;
    if (const std::size_t cover = ancestors_of(mapping_, candidate).size(); cover > best_cover) {
      best = index;
      best_cover = cover;
    }
  }
  return best;
}

std::size_t column_count(const Mapping& mapping, const std::vector<PropertyIndex>& properties) {
  std::size_t count = 0;
  for (const PropertyIndex index : properties)
    count += 1 + mapping.properties[index].companions.names().size();
  return count;
}

std::vector<ClassIndex> ancestors_of(const Mapping& mapping, const std::vector<ClassIndex>& classes) {
  std::vector<ClassIndex> ancestors;
  for (const ClassIndex index : classes) {
    insert_all(ancestors, mapping.classes[mapping.classes[index].representative].ancestors);
  }
  return ancestors;
}

bool has_exact_table(const Mapping& mapping, const TypeSet& type_set) {
  return mapping.tables[type_set.table].classes == placing_classes(mapping, type_set);
}

}  // namespace roost
