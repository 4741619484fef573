// Turns subclass axioms into the hierarchy of a mapping.
#pragma once

#include <vector>

#include "mapper/mapping.h"

namespace roost {

// Turns stated superclasses, held in `parents`, into a hierarchy that tables can have: a
// representative for each cycle, no parent that another implies, and owl:Thing on top. A class
// with a table in `previous` is preferred as a representative, so that its table stays one.
void reduce_hierarchy(Mapping& mapping, const Mapping* previous);

// The representatives of the classes, less those that are above, or below, another of them.
std::vector<ClassIndex> most_specific(const Mapping& mapping, std::vector<ClassIndex> classes);
std::vector<ClassIndex> most_general(const Mapping& mapping, std::vector<ClassIndex> classes);

}  // namespace roost
