// Tells a person how two layouts differ.
#pragma once

#include <string>
#include <vector>

#include "mapper/mapping.h"

namespace roost {

// What SQL users will find different, a line for each table or property.
std::vector<std::string> describe_layout_changes(const Mapping& before, const Mapping& after);

}  // namespace roost
