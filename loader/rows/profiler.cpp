#include "loader/rows/profiler.h"

#include <algorithm>

#include "mapper/planning/hierarchy.h"
#include "mapper/sorted_list.h"

namespace roost {

Profiler::Profiler(const Mapping& mapping, const TagTable& tags)
    : mapping_(mapping), tags_(tags), index_(mapping) {
  for (TypeSetId id = 0; id < mapping.type_sets.size(); ++id) {
    const TypeSet& type_set = mapping.type_sets[id];
    type_sets_[{type_set.asserted, type_set.deduced, type_set.inferred}] = id;
  }
  profile_.rows.resize(mapping.type_sets.size());
  profile_.properties.resize(mapping.properties.size());
}

std::optional<TypeSetId> Profiler::type_set_of(std::span<const Value> values, const UnreadValues& unread) {
  if (!unread.exist && (values.empty() || values.front().graph != 0)) return std::nullopt;
  return classify(values, unread);
}

std::optional<TypeSetId> Profiler::add_subject(std::span<const Value> values, const UnreadValues& unread) {
  const auto named =
      std::ranges::partition_point(values, [](const Value& value) { return value.graph == 0; });
  profile_.unmapped += values.end() - named;
  values = {values.begin(), named};
  if (values.empty() && !unread.exist) return std::nullopt;
  const TypeSetId type_set = classify(values, unread);
  ++profile_.rows[type_set];

  PropertyProfile* property = nullptr;
  PropertyProfile::Use* use = nullptr;
  for (std::size_t at = 0; at < values.size(); ++at) {
    const Value& value = values[at];
    if (at == 0 || value.predicate != values[at - 1].predicate) {
      const std::optional<PropertyIndex> index = index_.property(value);
      property = index ? &profile_.properties[*index] : nullptr;
      use = index ? &property->uses[type_set] : nullptr;
      if (use != nullptr) ++use->subjects;
    } else if (use != nullptr) {
      use->several_values = true;
    }
    if (property == nullptr) continue;
    if (value.object != 0) {
      ++property->resources;
    } else {
      const TagTable::Tag& tag = tags_[value.tag];
      property->count_literal({TermKind::literal, value.lexical, tag.datatype, tag.language});
    }
  }
  return type_set;
}

TypeSetId Profiler::classify(std::span<const Value> values, const UnreadValues& unread) {
  auto& [asserted, deduced, inferred] = classes_;
  for (std::vector<ClassIndex>& classes : classes_) classes.clear();
  deduced = unread.deduced;
  for (const Value& value : values) {
    if (const auto type = index_.asserted_class(value)) {
      insert_sorted(asserted, *type);
    } else if (const auto index = index_.property(value)) {
      for (const ClassIndex domain : mapping_.properties[*index].declared.deduced)
        insert_sorted(deduced, domain);
    } else if (const auto concluded = index_.inferred_class(value)) {
      insert_sorted(inferred, *concluded);
    } else {
      ++profile_.unmapped;
    }
  }
  if (const auto known = type_sets_.find(classes_); known != type_sets_.end()) return known->second;
  const TypeSetId id = number_type_set(classes_);
  type_sets_[classes_] = id;
  return id;
}

TypeSetId Profiler::number_type_set(Classes classes) {
  std::vector<ClassIndex> known = classes[0];
  for (std::vector<ClassIndex>* added : {&classes[1], &classes[2]}) {
    *added = most_specific(mapping_, *added);
    std::erase_if(*added, [&](ClassIndex wider) {
      return std::ranges::any_of(known, [&](ClassIndex index) { return mapping_.is_subclass(index, wider); });
    });
    insert_all(known, *added);
  }
  const auto [entry, is_new] = type_sets_.try_emplace(classes, static_cast<TypeSetId>(profile_.rows.size()));
  if (is_new) {
    profile_.new_type_sets.push_back({classes[0], classes[1], classes[2]});
    profile_.rows.push_back(0);
  }
  return entry->second;
}

}  // namespace roost
