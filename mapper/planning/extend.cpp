#include "mapper/planning/extend.h"

#include <algorithm>
#include <limits>
#include <numeric>

#include "mapper/planning/limits.h"
#include "mapper/planning/packing.h"
#include "mapper/planning/property_planner.h"
#include "mapper/planning/table_planner.h"

namespace roost {
namespace {

// The indexes from `first` on, heaviest first, so that the caps fall on what is used least.
std::vector<std::uint32_t> by_weight(const std::vector<std::uint64_t>& weights, std::size_t first) {
  std::vector<std::uint32_t> order(weights.size() - first);
  std::iota(order.begin(), order.end(), first);
  std::ranges::stable_sort(order, std::greater<>(), [&](std::uint32_t index) { return weights[index]; });
  return order;
}

void plan_tables(Mapping& mapping, const Profile& profile, std::size_t max_tables) {
  TablePlanner planner(mapping, max_tables);
  for (ClassIndex index = 0; !mapping.lazy && index < mapping.classes.size(); ++index)
    planner.class_table(index);

  const std::size_t known = mapping.type_sets.size();
  mapping.type_sets.insert(mapping.type_sets.end(), profile.new_type_sets.begin(),
                           profile.new_type_sets.end());
  std::vector<std::uint64_t> rows = profile.rows;
  rows.resize(mapping.type_sets.size());
  for (const TypeSetId id : by_weight(rows, known))
    mapping.type_sets[id].table = planner.table_for(mapping.type_sets[id]);
}

void plan_properties(Mapping& mapping, const Profile& profile, std::size_t side_table_limit) {
  std::vector<std::uint64_t> subjects(mapping.properties.size());
  for (std::size_t index = 0; index < profile.properties.size(); ++index) {
    subjects[index] = profile.properties[index].subjects();
  }
  PropertyPlanner planner(mapping, side_table_limit);
  for (const PropertyIndex index : by_weight(subjects, 0)) {
    if (subjects[index] > 0) {
      planner.plan(index, profile.properties[index]);
    } else if (!mapping.lazy) {
      planner.plan(index, {});
    }
  }
}

}  // namespace

Mapping extend_mapping(Mapping mapping, const Profile& profile) {
  plan_tables(mapping, profile, max_class_tables);
  plan_properties(mapping, profile, max_side_tables);
  keep_packing_within_limits(mapping);
  return mapping;
}

Mapping extend_class_tables(Mapping mapping, const Profile& profile) {
  plan_tables(mapping, profile, max_class_tables);
  return mapping;
}

Mapping complete_mapping(Mapping seed) {
  constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();
  seed.lazy = false;
  plan_tables(seed, {}, unlimited);
  plan_properties(seed, {}, unlimited);
  return seed;
}

}  // namespace roost
