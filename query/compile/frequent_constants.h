// Reads from PostgreSQL's statistics which constants are far more frequent than others in their column.
#pragma once

#include "mapper/catalog/catalog.h"
#include "query/sqlgen/constants.h"

namespace roost::sparql {

FrequentConstants read_frequent_constants(const CatalogSource& select, const Mapping& mapping);

}  // namespace roost::sparql
