// Sums up what subjects need of the layout.
#pragma once

#include <array>
#include <map>
#include <span>

#include "loader/holders/tag_table.h"
#include "loader/rows/mapping_index.h"
#include "mapper/planning/profile.h"

namespace roost {

// What stands in for the values of a stored subject that have not been read.
struct UnreadValues {
  std::vector<ClassIndex> deduced;  // from their domains
  bool exist = false;               // in the default graph
};

// Finds the classes of subjects, and sums up what their values need of the layout.
class Profiler {
 public:
  Profiler(const Mapping& mapping, const TagTable& tags);

  // `values` are one subject's, normalized. It has no type set if none is in the default graph.
  std::optional<TypeSetId> add_subject(std::span<const Value> values, const UnreadValues& unread = {});

  // The same, without counting the subject. A type set that the mapping lacks is added to the profile.
  std::optional<TypeSetId> type_set_of(std::span<const Value> values, const UnreadValues& unread);

  const Profile& profile() const { return profile_; }

 private:
  using Classes = std::array<std::vector<ClassIndex>, 3>;  // asserted, deduced, inferred

  TypeSetId classify(std::span<const Value> values, const UnreadValues& unread);
  TypeSetId number_type_set(Classes classes);

  const Mapping& mapping_;
  const TagTable& tags_;
  MappingIndex index_;
  std::map<Classes, TypeSetId> type_sets_;  // also with classes that are implied anyway
  Classes classes_;
  Profile profile_;
};

}  // namespace roost
