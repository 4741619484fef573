#include "mapper/storage/ddl/layout_changes.h"

#include <fmt/format.h>

#include <map>
#include <set>

namespace roost {
namespace {

using Places = std::map<std::string, std::string>;

std::string table_names(const Mapping& mapping, const std::vector<TableIndex>& tables) {
  std::set<std::string_view> names;
  for (const TableIndex table : tables) names.insert(mapping.tables[table].name);
  return fmt::to_string(fmt::join(names, ", "));
}

Places class_places(const Mapping& mapping) {
  Places places;
  for (const ClassTable& table : mapping.tables) {
    if (!table.parents.empty())
      places["class " + table.name] = "table under " + table_names(mapping, table.parents);
  }
  for (const MappedClass& mapped : mapping.classes) {
    const std::optional<TableIndex> table = mapping.classes[mapped.representative].table;
    if (table && !mapped.table) places["class " + mapped.name] = "view of " + mapping.tables[*table].name;
  }
  return places;
}

// The homes that do not simply inherit the column.
std::vector<TableIndex> top_homes(const Mapping& mapping, const MappedProperty& property) {
  std::vector<TableIndex> homes = property.homes;
  for (const TableIndex home : property.homes) {
    for (const TableIndex below : mapping.family(home)) {
      if (below != home) std::erase(homes, below);
    }
  }
  return homes;
}

Places property_places(const Mapping& mapping) {
  Places places;
  for (const MappedProperty& property : mapping.properties) {
    if (property.storage == Storage::none) continue;
    const std::string_view type = value_type_names.at(static_cast<std::size_t>(property.type));
    std::string place =
        property.in_row()
            ? fmt::format("{} {} {} of {}", type, property.storage == Storage::array ? "array" : "column",
                          property.column_name, table_names(mapping, top_homes(mapping, property)))
            : fmt::format("{} side table {}", type, property.table_name);
    for (const std::string& companion : property.companions.names()) place += " + " + companion;
    places["property <" + property.iri + ">"] = std::move(place);
  }
  return places;
}

void append_differences(const Places& before, const Places& after, std::vector<std::string>& lines) {
  for (const auto& [what, place] : after) {
    const auto old = before.find(what);
    if (old == before.end()) {
      lines.push_back(fmt::format("add     {}: {}", what, place));
    } else if (old->second != place) {
      lines.push_back(fmt::format("change  {}: {} -> {}", what, old->second, place));
    }
  }
  for (const auto& [what, place] : before) {
    if (!after.contains(what)) lines.push_back(fmt::format("drop    {}: {}", what, place));
  }
}

}  // namespace

std::vector<std::string> describe_layout_changes(const Mapping& before, const Mapping& after) {
  std::vector<std::string> lines;
  append_differences(class_places(before), class_places(after), lines);
  append_differences(property_places(before), property_places(after), lines);
  return lines;
}

}  // namespace roost
