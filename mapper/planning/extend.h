// Grows a mapping to hold more data.
#pragma once

#include "mapper/mapping.h"
#include "mapper/planning/profile.h"

namespace roost {

// Adds the tables, columns and companions that the ontology and the profiled data call for, as far
// as the caps allow. Nothing that the mapping already has is renamed, retyped or moved.
Mapping extend_mapping(Mapping mapping, const Profile& profile);

// The part of that which alters no table: it gives each new set of classes its table.
Mapping extend_class_tables(Mapping mapping, const Profile& profile);

// A seed with every table that its ontology describes, however many: to read, not to fill.
Mapping complete_mapping(Mapping seed);

}  // namespace roost
