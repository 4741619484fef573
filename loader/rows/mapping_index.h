// Look-ups by id in a mapping.
#pragma once

#include <optional>

#include "loader/holders/id_map.h"
#include "loader/holders/value.h"

namespace roost {

// Finds the class or property of a mapping that a value is about.
class MappingIndex {
 public:
  explicit MappingIndex(const Mapping& mapping) : type_id_(mapping.type_id) {
    for (ClassIndex index = 0; index < mapping.classes.size(); ++index)
      classes_[mapping.classes[index].id] = index;
    for (PropertyIndex index = 0; index < mapping.properties.size(); ++index) {
      properties_[mapping.properties[index].id] = index;
    }
  }

  std::optional<ClassIndex> asserted_class(const Value& value) const {
    return value.graph == 0 && value.predicate == type_id_ ? find(classes_, value.object) : std::nullopt;
  }

  std::optional<ClassIndex> inferred_class(const Value& value) const {
    return value.predicate == member_of_class ? find(classes_, value.object) : std::nullopt;
  }

  std::optional<PropertyIndex> property(const Value& value) const {
    return value.graph == 0 ? find(properties_, value.predicate) : std::nullopt;
  }

 private:
  static std::optional<std::uint32_t> find(const IdMap<std::uint32_t>& indexes, ResourceId id) {
    const auto found = indexes.find(id);
    return found == indexes.end() ? std::nullopt : std::optional(found->second);
  }

  ResourceId type_id_;
  IdMap<ClassIndex> classes_;
  IdMap<PropertyIndex> properties_;
};

}  // namespace roost
