// The names of what an index keeps in the store, quoted and qualified.
#pragma once

#include <vector>

#include "mapper/mapping.h"

namespace roost {

struct BitsetTables {
  BitsetTables(const Mapping& mapping, const MappedIndex& index);

  Sql bitmaps;
};

struct TextTables {
  TextTables(const Mapping& mapping, const MappedIndex& index);

  Sql postings;
  Sql segments;
  Sql literals;
};

Sql facet_table(const Mapping& mapping, const MappedIndex& index);

// For an index of any kind. The first is the one whose rights decide who may use the index.
std::vector<Sql> tables_of(const Mapping& mapping, const MappedIndex& index);

// The first builds the index anew, and the second brings it up to date with some changes.
Sql refresh_function(const Mapping& mapping, const MappedIndex& index);
Sql apply_function(const Mapping& mapping, const MappedIndex& index);

}  // namespace roost
