#include "mapper/mapping.h"

#include "core/sql/sql.h"
#include "mapper/sorted_list.h"

namespace roost {
namespace {

template <typename Entry>
std::optional<std::uint32_t> position_of_iri(const std::vector<Entry>& entries, std::string_view iri) {
  for (std::uint32_t index = 0; index < entries.size(); ++index) {
    if (entries[index].iri == iri) return index;
  }
  return std::nullopt;
}

}  // namespace

std::vector<std::string> Companions::names() const {
  std::vector<std::string> existing = {language, lexical, datatype};
  std::erase(existing, "");
  return existing;
}

std::vector<ClassIndex> TypeSet::classes() const {
  std::vector<ClassIndex> all = asserted;
  insert_all(all, deduced);
  insert_all(all, inferred);
  return all;
}

std::optional<ClassIndex> Mapping::find_class(std::string_view iri) const {
  return position_of_iri(classes, iri);
}

std::optional<PropertyIndex> Mapping::find_property(std::string_view iri) const {
  return position_of_iri(properties, iri);
}

bool Mapping::is_subclass(ClassIndex subclass, ClassIndex superclass) const {
  return has(classes[classes[subclass].representative].ancestors, classes[superclass].representative);
}

std::vector<ClassIndex> Mapping::visible_classes(const TypeSet& type_set) const {
  std::vector<ClassIndex> above;
  for (const ClassIndex index : type_set.classes())
    insert_all(above, classes[classes[index].representative].ancestors);
  std::vector<ClassIndex> visible;
  for (ClassIndex index = 0; index < classes.size(); ++index) {
    const ClassIndex representative = classes[index].representative;
    if (representative == thing_class ? has(type_set.asserted, index) : has(above, representative)) {
      visible.push_back(index);
    }
  }
  return visible;
}

std::vector<TableIndex> Mapping::family(TableIndex table) const {
  std::vector<TableIndex> members = {table};
  for (TableIndex index = table + 1; index < tables.size(); ++index) {
    const auto is_member = [&](TableIndex parent) { return has(members, parent); };
    if (std::ranges::any_of(tables[index].parents, is_member)) members.push_back(index);
  }
  return members;
}

std::vector<TableIndex> Mapping::tables_with(PropertyIndex property) const {
  std::vector<TableIndex> found;
  for (TableIndex index = 0; index < tables.size(); ++index) {
    if (has(tables[index].properties, property)) found.push_back(index);
  }
  return found;
}

bool Mapping::has_packed_copy() const { return std::ranges::any_of(tables, &ClassTable::packed); }

Sql Mapping::qualified(std::string_view name) const { return Identifier(schema) + "." + Identifier(name); }

Mapping with_inference(Mapping mapping, Inference state) {
  mapping.inference = state;
  mapping.same_as_id = 0;
  mapping.has_same_as = false;
  for (MappedProperty& property : mapping.properties) property.entailed = {};
  return mapping;
}

void derive_ancestors(Mapping& mapping) {
  auto& classes = mapping.classes;
  for (MappedClass& mapped : classes) mapped.ancestors.clear();
  std::vector<ClassIndex> stack;  // not recursion: a hierarchy can be very deep
  for (ClassIndex start = 0; start < classes.size(); ++start) {
    if (classes[start].representative == start) stack.push_back(start);
    while (!stack.empty()) {
      MappedClass& top = classes[stack.back()];
      const auto waiting = std::ranges::find_if(
          top.parents, [&](ClassIndex parent) { return classes[parent].ancestors.empty(); });
      if (waiting != top.parents.end()) {
        stack.push_back(*waiting);
        continue;
      }
      top.ancestors = {stack.back()};
      for (const ClassIndex parent : top.parents) insert_all(top.ancestors, classes[parent].ancestors);
      stack.pop_back();
    }
  }
}

void derive_table_properties(Mapping& mapping) {
  for (ClassTable& table : mapping.tables) table.properties.clear();
  for (PropertyIndex index = 0; index < mapping.properties.size(); ++index) {
    for (const TableIndex home : mapping.properties[index].homes) {
      mapping.tables[home].properties.push_back(index);
    }
  }
  for (ClassTable& table : mapping.tables) {
    for (const TableIndex parent : table.parents)
      insert_all(table.properties, mapping.tables[parent].properties);
  }
}

}  // namespace roost
