// Finds the rows that their subjects' triples would not give.
#pragma once

#include <vector>

#include "core/pg/connection.h"
#include "mapper/mapping.h"

namespace roost {

// Both are sorted.
struct MisplacedRows {
  std::vector<ResourceId> misclassified;  // their deduced classes are not those of their properties' domains
  std::vector<ResourceId> empty;          // they have neither a triple nor a class, and so change no answer
};

// It reads the whole store.
MisplacedRows find_misplaced_rows(Connection& connection, const Mapping& mapping);

}  // namespace roost
