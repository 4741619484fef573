// Decides where the values of each property go.
#pragma once

#include <vector>

#include "mapper/mapping.h"
#include "mapper/planning/names.h"
#include "mapper/planning/profile.h"

namespace roost {

// Gives properties their storage, type, columns and companions, in a mapping whose tables stand.
class PropertyPlanner {
 public:
  PropertyPlanner(Mapping& mapping, std::size_t max_side_tables);

  // Places a new property, or extends a placed one to the tables and values that `profile` shows.
  void plan(PropertyIndex index, const PropertyProfile& profile);

 private:
  struct Limits {
    std::size_t in_table;
    std::size_t in_store;
  };

  void choose_storage(PropertyIndex index, const PropertyProfile& profile);
  bool is_single_valued(const MappedProperty& property, const PropertyProfile& profile) const;
  std::vector<TableIndex> missing_homes(PropertyIndex index, const PropertyProfile& profile) const;
  std::vector<TableIndex> gaining_tables(PropertyIndex index, const std::vector<TableIndex>& homes) const;
  bool has_room(const std::vector<TableIndex>& tables, std::size_t columns, Limits limits) const;
  void add_homes(PropertyIndex index, const std::vector<TableIndex>& homes);
  void add_companions(PropertyIndex index, const PropertyProfile& profile);
  void add_companion(PropertyIndex index, std::string& name, const std::string& suffix);

  Mapping& mapping_;
  NameScope names_;
  std::size_t side_tables_left_;
  std::vector<std::size_t> widths_;  // by TableIndex
};

}  // namespace roost
