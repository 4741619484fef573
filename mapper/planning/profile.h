// What some data needs of the layout.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "core/rdf/term.h"
#include "mapper/mapping.h"

namespace roost {

// How the literals of one datatype would sit in each column type.
struct DatatypeProfile {
  std::array<std::uint64_t, value_type_names.size()> fitting{};
  std::array<bool, value_type_names.size()> respelled{};
};

struct PropertyProfile {
  struct Use {
    std::uint64_t subjects = 0;
    bool several_values = false;
  };
  std::map<TypeSetId, Use> uses;
  std::uint64_t resources = 0;
  std::uint64_t tagged = 0;
  bool long_text = false;
  std::map<std::string, DatatypeProfile, std::less<>> datatypes;  // of the untagged literals

  void count_literal(const TermView& literal);
  std::uint64_t subjects() const;
  std::uint64_t fitting(ValueType type) const;
};

// What some data looks like, in the terms of one mapping.
struct Profile {
  std::vector<TypeSet> new_type_sets;       // numbered on from the mapping's; `table` is not set
  std::vector<std::uint64_t> rows;          // by TypeSetId
  std::vector<PropertyProfile> properties;  // by PropertyIndex; may be shorter than the mapping's
  std::uint64_t unmapped = 0;               // statements that can only go to overflow
};

}  // namespace roost
