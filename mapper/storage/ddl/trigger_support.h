// The functions that follow from a mapping and that the triggers' functions call.
#pragma once

#include "mapper/storage/ddl/dependents.h"

namespace roost {

std::vector<Dependent> trigger_support_definitions(const Mapping& mapping);

}  // namespace roost
