#include "mapper/planning/hierarchy.h"

#include <algorithm>
#include <utility>

#include "mapper/planning/names.h"
#include "mapper/sorted_list.h"

namespace roost {
namespace {

using ClassGraph = std::vector<std::vector<ClassIndex>>;

// Appends what `start` reaches and `seen` lacks, each after all that it leads to.
void append_post_order(const ClassGraph& edges, ClassIndex start, std::vector<bool>& seen,
                       std::vector<ClassIndex>& order) {
  if (seen[start]) return;
  seen[start] = true;
  std::vector<std::pair<ClassIndex, std::size_t>> stack = {{start, 0}};
  while (!stack.empty()) {
    auto& [node, next_edge] = stack.back();
    if (next_edge == edges[node].size()) {
      order.push_back(node);
      stack.pop_back();
    } else if (const ClassIndex target = edges[node][next_edge++]; !seen[target]) {
      seen[target] = true;
      stack.emplace_back(target, 0);
    }
  }
}

// Kosaraju's strongly connected components.
ClassGraph subclass_cycles(const Mapping& mapping) {
  const std::size_t count = mapping.classes.size();
  ClassGraph up(count);
  ClassGraph down(count);
  for (ClassIndex index = 0; index < count; ++index) {
    up[index] = mapping.classes[index].parents;
    for (const ClassIndex parent : up[index]) down[parent].push_back(index);
  }
  std::vector<ClassIndex> order;
  std::vector<bool> seen(count);
  for (ClassIndex index = 0; index < count; ++index) append_post_order(up, index, seen, order);
  std::reverse(order.begin(), order.end());
  seen.assign(count, false);
  ClassGraph cycles;
  for (const ClassIndex index : order) {
    if (!seen[index]) append_post_order(down, index, seen, cycles.emplace_back());
  }
  return cycles;
}

template <typename Implies>
std::vector<ClassIndex> without_implied(const Mapping& mapping, std::vector<ClassIndex> classes,
                                        Implies implies) {
  for (ClassIndex& index : classes) index = mapping.classes[index].representative;
  sort_unique(classes);
  std::vector<ClassIndex> kept;
  for (const ClassIndex index : classes) {
    if (std::ranges::none_of(classes,
                             [&](ClassIndex other) { return other != index && implies(other, index); })) {
      kept.push_back(index);
    }
  }
  return kept;
}

}  // namespace

void reduce_hierarchy(Mapping& mapping, const Mapping* previous) {
  auto& classes = mapping.classes;
  std::map<std::string_view, int> namespace_sizes;
  for (const MappedClass& mapped : classes) ++namespace_sizes[namespace_of(mapped.iri)];
  const auto preference = [&](ClassIndex index) {
    const auto before = previous == nullptr ? std::nullopt : previous->find_class(classes[index].iri);
    const bool had_table = before && previous->classes[*before].table;
    return std::tuple(!had_table, -namespace_sizes[namespace_of(classes[index].iri)], index);
  };
  for (const std::vector<ClassIndex>& cycle : subclass_cycles(mapping)) {
    const ClassIndex representative = *std::ranges::min_element(cycle, {}, preference);
    for (const ClassIndex member : cycle) {
      classes[member].representative = representative;
      if (member != representative)
        insert_all(classes[representative].parents, std::exchange(classes[member].parents, {}));
    }
  }
  for (ClassIndex index = thing_class + 1; index < classes.size(); ++index) {
    if (classes[index].representative != index) continue;
    std::vector<ClassIndex>& parents = classes[index].parents;
    for (ClassIndex& parent : parents) parent = classes[parent].representative;
    std::erase(parents, index);
    parents.push_back(thing_class);
  }
  derive_ancestors(mapping);
  for (MappedClass& mapped : classes) mapped.parents = most_specific(mapping, mapped.parents);
}

std::vector<ClassIndex> most_specific(const Mapping& mapping, std::vector<ClassIndex> classes) {
  return without_implied(mapping, std::move(classes), [&](ClassIndex other, ClassIndex index) {
    return mapping.is_subclass(other, index);
  });
}

std::vector<ClassIndex> most_general(const Mapping& mapping, std::vector<ClassIndex> classes) {
  return without_implied(mapping, std::move(classes), [&](ClassIndex other, ClassIndex index) {
    return mapping.is_subclass(index, other);
  });
}

}  // namespace roost
