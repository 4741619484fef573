// Finds the class or property that a user means by a name.
#pragma once

#include <string>

#include "mapper/catalog/catalog.h"

// The IRI of a class or property that a user names: as in `roost match`, or by its SQL name or local name.
// Both throw NotFoundError if the store has never met it, since that is most likely a misspelling.
namespace roost {

std::string known_class(const CatalogSource& select, const Mapping& mapping, const std::string& name);
std::string known_property(const CatalogSource& select, const Mapping& mapping, const std::string& name);

// "; did you mean X?" for a name that is close to one of the mapping's, and otherwise nothing.
std::string class_suggestion(const Mapping& mapping, const std::string& name, const Prefixes& prefixes);
std::string property_suggestion(const Mapping& mapping, const std::string& name, const Prefixes& prefixes);

}  // namespace roost
