#include "mapper/planning/property_planner.h"

#include <algorithm>
#include <numeric>

#include "core/rdf/vocabulary.h"
#include "mapper/planning/limits.h"
#include "mapper/planning/table_planner.h"
#include "mapper/sorted_list.h"
#include "mapper/values/native_value.h"

namespace roost {
namespace {

// The narrowest type that takes most values; text, which takes all literals, if none has a majority.
ValueType type_from_data(const PropertyProfile& profile) {
  const std::uint64_t literals = profile.fitting(ValueType::text);
  if (profile.resources > literals) return ValueType::resource;
  ValueType best = ValueType::text;
  std::uint64_t most = literals / 2;
  for (const ValueType type : {ValueType::bigint, ValueType::numeric, ValueType::double_precision,
                               ValueType::boolean, ValueType::date, ValueType::timestamptz}) {
    if (profile.fitting(type) > most) {
      best = type;
      most = profile.fitting(type);
    }
  }
  return best;
}

// Prefers a datatype that every value of the column's type is valid for, since SQL can write any.
std::string usual_datatype(const MappedProperty& property, const PropertyProfile& profile) {
  const auto rank = [&](const std::string& datatype, std::uint64_t count) {
    return std::tuple(natural_type(datatype) == property.type,
                      datatype == xsd::integer && is_numeric(property.type), count);
  };
  const auto type = static_cast<std::size_t>(property.type);
  std::string usual = property.declared.datatype;
  std::optional<decltype(rank(usual, 0))> best;
  for (const auto& [datatype, seen] : profile.datatypes) {
    if (seen.fitting.at(type) == 0 || rank(datatype, seen.fitting.at(type)) <= best) continue;
    best = rank(datatype, seen.fitting.at(type));
    usual = datatype;
  }
  const bool range_is_safer = property.declared.range && best && !std::get<0>(*best);
  return range_is_safer ? property.declared.datatype : usual;
}

std::vector<TableIndex> tables_of(const Mapping& mapping, const std::vector<ClassIndex>& classes) {
  std::vector<TableIndex> tables;
  for (const ClassIndex index : classes) {
    if (const auto table = mapping.classes[index].table) insert_sorted(tables, *table);
  }
  return tables;
}

std::vector<TableIndex> tables_above(const Mapping& mapping, TableIndex table) {
  return tables_of(mapping, ancestors_of(mapping, mapping.tables[table].classes));
}

TableIndex lowest_common_ancestor(const Mapping& mapping, const std::vector<TableIndex>& tables) {
  std::vector<TableIndex> common = tables_above(mapping, tables.front());
  for (const TableIndex table : tables) {
    const std::vector<TableIndex> above = tables_above(mapping, table);
    std::erase_if(common, [&](TableIndex candidate) { return !has(above, candidate); });
  }
  return *std::ranges::max_element(common, {},
                                   [&](TableIndex table) { return tables_above(mapping, table).size(); });
}

}  // namespace

PropertyPlanner::PropertyPlanner(Mapping& mapping, std::size_t max_side_tables)
    : mapping_(mapping), names_(NameScope::of_columns(mapping)), side_tables_left_(max_side_tables) {
  for (const MappedProperty& property : mapping.properties) {
    if (property.storage == Storage::side_table && side_tables_left_ > 0) --side_tables_left_;
  }
  for (const ClassTable& table : mapping.tables) widths_.push_back(column_count(mapping, table.properties));
}

void PropertyPlanner::plan(PropertyIndex index, const PropertyProfile& profile) {
  MappedProperty& property = mapping_.properties[index];
  if (property.storage == Storage::none) choose_storage(index, profile);
  if (property.storage == Storage::none) return;
  if (property.in_row()) {
    for (const TableIndex home : missing_homes(index, profile)) {
      if (has_room(gaining_tables(index, {home}), column_count(mapping_, {index}),
                   {max_columns, max_total_columns})) {
        add_homes(index, {home});
      }
    }
  }
  add_companions(index, profile);
  if (property.type == ValueType::text && profile.long_text) property.long_text = true;
}

void PropertyPlanner::choose_storage(PropertyIndex index, const PropertyProfile& profile) {
  MappedProperty& property = mapping_.properties[index];
  const Declaration& declared = property.declared;
  std::optional<ValueType> type = declared.range;
  if (!type) type = profile.uses.empty() ? declared.without_data : type_from_data(profile);
  if (!type) return;

  const bool single = is_single_valued(property, profile);
  if (single || mapping_.multi == MultiMode::array) {
    std::vector<TableIndex> homes = missing_homes(index, profile);
    if (homes.empty()) homes = {thing_table};
    const std::vector<TableIndex> gaining = gaining_tables(index, homes);
    const bool sparse = gaining.size() > max_sparse_reach && profile.uses.size() < gaining.size() / 10 &&
                        !declared.functional;
    if (!sparse && has_room(gaining, 1, {max_planned_columns, max_planned_total_columns})) {
      add_homes(index, homes);
      property.storage = single ? Storage::column : Storage::array;
    }
  }
  if (property.storage == Storage::none) {
    if (side_tables_left_ == 0) return;
    --side_tables_left_;
    property.storage = Storage::side_table;
  }
  property.type = *type;
  if (*type != ValueType::resource) property.datatype = usual_datatype(property, profile);
}

bool PropertyPlanner::is_single_valued(const MappedProperty& property, const PropertyProfile& profile) const {
  const Declaration& declared = property.declared;
  if (declared.functional) return true;
  const auto is_restricted = [&](ClassIndex index) {
    return std::ranges::any_of(declared.restricted,
                               [&](ClassIndex above) { return mapping_.is_subclass(index, above); });
  };
  if (profile.uses.empty()) {
    return !declared.restricted.empty() && (std::ranges::all_of(declared.domain, is_restricted) ||
                                            std::ranges::any_of(declared.deduced, is_restricted));
  }
  // Several values where the ontology allows one are misfits, and no reason to give up the column.
  return std::ranges::all_of(profile.uses, [&](const auto& entry) {
    const TypeSet& type_set = mapping_.type_sets[entry.first];
    return !entry.second.several_values || std::ranges::any_of(type_set.asserted, is_restricted) ||
           std::ranges::any_of(type_set.deduced, is_restricted);
  });
}

std::vector<TableIndex> PropertyPlanner::missing_homes(PropertyIndex index,
                                                       const PropertyProfile& profile) const {
  const Declaration& declared = mapping_.properties[index].declared;
  const auto has_column = [&](TableIndex table) { return has(mapping_.tables[table].properties, index); };
  std::vector<TableIndex> homes =
      tables_of(mapping_, declared.domain.empty() ? declared.restricted : declared.domain);
  std::erase_if(homes, has_column);
  const auto is_served = [&](TableIndex table) {
    return has_column(table) || std::ranges::any_of(tables_above(mapping_, table),
                                                    [&](TableIndex above) { return has(homes, above); });
  };

  std::vector<TableIndex> needy;
  for (const auto& [type_set, use] : profile.uses) {
    if (const TableIndex table = mapping_.type_sets[type_set].table; !is_served(table))
      insert_sorted(needy, table);
  }
  if (needy.empty()) return homes;
  if (!mapping_.derived && declared.domain.empty()) {
    insert_sorted(homes, lowest_common_ancestor(mapping_, needy));
    return homes;
  }
  // The common ancestor of unrelated classes is `thing`, which would hand the column to every table.
  std::ranges::stable_sort(needy, {},
                           [&](TableIndex table) { return mapping_.tables[table].classes.size(); });
  for (const TableIndex table : needy) {
    if (!is_served(table)) insert_sorted(homes, lowest_common_ancestor(mapping_, {table}));
  }
  return homes;
}

std::vector<TableIndex> PropertyPlanner::gaining_tables(PropertyIndex index,
                                                        const std::vector<TableIndex>& homes) const {
  std::vector<TableIndex> gaining;
  for (const TableIndex home : homes) insert_all(gaining, mapping_.family(home));
  std::erase_if(gaining, [&](TableIndex table) { return has(mapping_.tables[table].properties, index); });
  return gaining;
}

bool PropertyPlanner::has_room(const std::vector<TableIndex>& tables, std::size_t columns,
                               Limits limits) const {
  return std::reduce(widths_.begin(), widths_.end()) + tables.size() * columns <= limits.in_store &&
         std::ranges::all_of(tables,
                             [&](TableIndex table) { return widths_[table] + columns <= limits.in_table; });
}

void PropertyPlanner::add_homes(PropertyIndex index, const std::vector<TableIndex>& homes) {
  for (const TableIndex table : gaining_tables(index, homes)) {
    insert_sorted(mapping_.tables[table].properties, index);
    widths_[table] += column_count(mapping_, {index});
  }
  insert_all(mapping_.properties[index].homes, homes);
}

void PropertyPlanner::add_companions(PropertyIndex index, const PropertyProfile& profile) {
  MappedProperty& property = mapping_.properties[index];
  Companions& companions = property.companions;
  const auto type = static_cast<std::size_t>(property.type);
  if (property.type == ValueType::text && profile.tagged > 0)
    add_companion(index, companions.language, "_lang");
  for (const auto& [datatype, seen] : profile.datatypes) {
    if (seen.respelled.at(type)) add_companion(index, companions.lexical, "_lexical");
    if (seen.fitting.at(type) > 0 && datatype != property.datatype)
      add_companion(index, companions.datatype, "_datatype");
  }
}

void PropertyPlanner::add_companion(PropertyIndex index, std::string& name, const std::string& suffix) {
  if (!name.empty()) return;
  const MappedProperty& property = mapping_.properties[index];
  if (!property.in_row()) {
    name = "value" + suffix;
    return;
  }
  const std::vector<TableIndex> tables = mapping_.tables_with(index);
  if (!has_room(tables, 1, {max_columns, max_total_columns})) return;
  for (const TableIndex table : tables) ++widths_[table];
  const std::string& stem = property.column_name;
  name = names_.claim(stem.substr(0, stem.find_last_not_of('_') + 1) + suffix);
}

}  // namespace roost
