// The id by which the tables of an index know a predicate.
#pragma once

#include <string>

#include "mapper/mapping.h"

namespace roost::sparql {

// A constant for a property of the mapping. Any other is looked up, and is `absent` if the store lacks it.
Sql predicate_id_sql(const Mapping& mapping, const std::string& iri, const Sql& absent);

}  // namespace roost::sparql
