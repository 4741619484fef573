// Decides which values go to overflow because a column for them would cost more than they are worth.
#pragma once

#include <map>
#include <utility>

#include "mapper/mapping.h"

namespace roost {

// A stray is a value of a property that has its column elsewhere, in a table from which very many inherit.
// They get the column once they outnumber those tables.
class Strays {
 public:
  // `subjects` is the size of the change at hand.
  bool admits(const Mapping& mapping, TableIndex table, PropertyIndex property, std::size_t subjects);
  void count(TableIndex table, PropertyIndex property) { ++counts_[{table, property}]; }

 private:
  std::map<TableIndex, std::size_t> family_sizes_;
  std::map<std::pair<TableIndex, PropertyIndex>, std::size_t> counts_;
};

}  // namespace roost
