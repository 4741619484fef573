// The single checks of a store.
#pragma once

#include <string>
#include <vector>

#include "mapper/catalog/snapshot.h"

namespace roost {

using Problems = std::vector<std::string>;

// These two need a sound structure.
Problems check_references(Connection& connection, const Mapping& mapping);
Problems check_spellings(Connection& connection, const Mapping& mapping);

// Whether each row has the classes that the domains of its properties give, and no others.
Problems check_classes(Connection& connection, const Mapping& mapping);

// Whether any rule of inference would still add a fact.
Problems check_conclusions(Connection& connection, const Mapping& mapping);

}  // namespace roost
